# frozen_string_literal: true

MOUNTED = "document.querySelector('[data-react-status=mounted]')"
PLAIN = "export default function Plain() { return <h2>A plain island</h2>; }"
# As in a new Rails app, the page has Turbo.
TURBO = "<script>#{Bench::ROOT.join("../node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js").read}</script>".freeze

ReactMount.config.defaults = "0.2"
Bench::App.boot
page = ->(body) { Bench::Site.page(body, head: ->(view) { TURBO + view.react_mount_tags }) }
islands = { "A plain island" => '<%= react_component "Plain" %>',
            "An island with CSS" => '<%= react_component "Widget0002" %>',
            "Hand-written markup" => '<div react-mount data-react-class="Plain"></div>' }

measured = (Bench::QUICK ? [10] : [10, 1000]).flat_map do |size|
  app = Bench::ManyComponents.new(size - 1)
  app.write("components/Plain.tsx", PLAIN)
  Bench::App.build(app.folder)
  theirs = ReactMount.build.manifest.components.values.flat_map { |component| component.scripts + component.styles }

  islands.map do |label, erb|
    traffic = Bench::Traffic.new(page.call(erb)) { |tab| Bench::Chromium.wait_for(tab, MOUNTED) }
    abort "React was not found in the downloads." unless traffic.react?
    abort "Another component was downloaded." if app.names_in(traffic.text).many?
    [size, label, traffic.before_mount.except(theirs), traffic.except(theirs)]
  end
end

note = "The files of React and of the component are left out."
Bench::Report.print("Our scripts, for one island",
                    ["Components in the app", "Page", "Scripts before the mount", "Gzipped", "Chain", "After it", "Target"],
                    note:) do
  measured.each do |size, label, before, all|
    target = "scripts #{at_most(4, before.requests)}; #{at_most(7168, before.gzipped_size, "7,168 B")}"
    row count(size), label, before.requests, bytes(before.gzipped_size), before.depth,
        bytes(all.gzipped_size - before.gzipped_size), (target if label == islands.keys.first)
  end
end

urls = { ours: Bench::Site.page("<h1>No island</h1>"), bare: Bench::Site.page("<h1>No island</h1>", head: "") }
first_paint = lambda do |url|
  Bench::Chromium.open do |tab|
    Bench::Chromium.slow_down(tab)
    tab.go_to(url)
    Bench::Chromium.wait_for(tab, "performance.getEntriesByName('first-contentful-paint').length")
    Bench::Chromium.run(tab, "return performance.getEntriesByName('first-contentful-paint')[0].startTime / 1000")
  end
end
Bench::Rounds.run(urls.transform_values { |url| -> { first_paint.call(url) } }, rounds: 7) => { ours:, bare: }
none = Bench::Traffic.new(urls[:ours])

Bench::Report.print("A page with no island, on slow 4G",
                    ["Gzipped", "Requests", "First paint", "With no tags of ours", "Cost", "Target"]) do
  row bytes(none.gzipped_size), none.requests, time(ours), time(bare), ratio(ours / bare),
      "#{at_most(3072, none.gzipped_size, "3,072 B")}; paint #{at_most(1.1, ours / bare)}"
end
