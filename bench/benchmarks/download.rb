# frozen_string_literal: true

many = Bench::ManyComponents
Bench::App.boot(components: many.write)

# As react-rails' installer sets it up: react_ujs and every component, in one bundle on every page.
Bench::ROOT.join("tmp/react-rails-pack.js").write(<<~JS)
  import ReactRailsUJS from "react_ujs";
  #{many::NAMES.map { |name| %(import #{name} from "./components/#{name}";) }.join("\n")}
  ReactRailsUJS.getConstructor = (name) => ({ #{many::NAMES.join(", ")} })[name];
JS
pack = <<~HTML
  #{Bench::Esbuild.script_tag("tmp/react-rails-pack.js")}
  <link rel="stylesheet" href="/peers/react-rails-pack.css">
HTML

island = '<%= react_component "Widget042" %>'
markup = '<div data-react-class="Widget042" data-react-props="{}"></div>'
rendered = ->(page) { Bench::Chromium.wait_for(page, "document.querySelector('h2')") }

none = Bench::Traffic.new(Bench::Site.page)
one = Bench::Traffic.new(Bench::Site.page(island), &rendered)
unannounced = Bench::Traffic.new(Bench::Site.page(markup), &rendered)
peer = Bench::Traffic.new(Bench::Site.page(markup, head: pack), &rendered)
abort "React or the component was not found in the downloads." unless one.react? && many.names_in(one.text).any?

note = "A chain of 1 has no waterfall. Hand-written markup stands for any island that the head can't know of."
Bench::Report.print("download: a page of an app with 100 components",
                    %w[Page Gzipped Share Requests Chain React Components], note:) do
  { "No island" => none, "One island" => one, "One island, hand-written markup" => unannounced,
    "react-rails, any page" => peer }.each do |label, traffic|
    row label, bytes(traffic.gzipped_size), ratio(traffic.gzipped_size.fdiv(peer.gzipped_size)), traffic.requests,
        traffic.depth, traffic.react? ? "yes" : "no", many.names_in(traffic.text).size
  end
end

Bench::Report.print("download: targets", %w[Measure Target]) do
  row "No island: bytes", at_most(3072, none.gzipped_size, "3,072 B")
  row "No island: copies of React", at_most(0, none.react? ? 1 : 0)
  row "One island: components", at_most(1, many.names_in(one.text).size)
  row "One island: chain", at_most(1, one.depth)
end
