# frozen_string_literal: true

many = Bench::ManyComponents.new(100)
Bench::App.boot(components: many.folder)

island = '<%= react_component "Widget0042" %>'
markup = '<div data-react-class="Widget0042" data-react-props="{}"></div>'
rendered = ->(page) { Bench::Chromium.wait_for(page, "document.querySelector('h2')") }

none = Bench::Traffic.new(Bench::Site.page)
one = Bench::Traffic.new(Bench::Site.page(island), &rendered)
unannounced = Bench::Traffic.new(Bench::Site.page(markup), &rendered)
abort "React or the component was not found in the downloads." unless one.react? && many.names_in(one.text).any?

Bench::Report.print("What a page of an app with 100 components downloads",
                    %w[Page Gzipped Requests Chain React Components Target]) do
  targets = { none => "#{at_most(3072, none.gzipped_size, "3,072 B")}; React #{at_most(0, none.react? ? 1 : 0)}",
              one => "chain #{at_most(1, one.depth)}; components #{at_most(1, many.names_in(one.text).size)}" }
  { "No island" => none, "One island" => one, "One island, hand-written markup" => unannounced }.each do |label, traffic|
    row label, bytes(traffic.gzipped_size), traffic.requests, traffic.depth, traffic.react? ? "yes" : "no",
        many.names_in(traffic.text).size, targets[traffic]
  end
end
