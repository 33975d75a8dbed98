# frozen_string_literal: true

peers = Bench::Prerenderers
Bench::App.boot

helper = Bench::App.helper
bare_node = peers.bare_node
renderers = {
  "react_mount" => ->(props) { helper.call("Table", props, prerender: true) },
  "react-rails on ExecJS with Node" => peers.react_rails(ExecJS::Runtimes::Node),
  "react-rails on mini_racer" => peers.react_rails(ExecJS::Runtimes::MiniRacer),
  "inertia_rails over HTTP" => peers.inertia
}

results = Bench::TableProps::SIZES.index_with do |size|
  props = Bench::TableProps.of(size)
  table = bare_node.call(props, 1).fetch("html")
  abort "The table lacks some of its #{size} rows." unless table.scan("<tr>").size == size
  renderers.each { |name, render| abort "#{name} made another table." unless render.call(props).include?(table) }

  contenders = renderers.transform_values { |render| Bench::Rounds.timed { render.call(props) } }
  Bench::Rounds.run({ **contenders, bare: Bench::Rounds.batched { |count| bare_node.call(props, count)["seconds"] } })
end

note = "All use one version of React, and their tables are equal byte for byte. Each reuses one view or controller."
Bench::Report.print("prerender: the whole call", %w[Rows Peer react_mount Peer's Speed-up Target], note:) do
  results.each do |size, times|
    ours = times.fetch("react_mount")
    times.except("react_mount", :bare).each do |name, peer|
      row count(size), name, time(ours), time(peer), ratio(peer / ours), at_least(size == 100 ? 3 : 1, peer / ours)
    end
  end
end

Bench::Report.print("prerender: beside JSON.parse and renderToString alone", %w[Rows react_mount Bare Cost Aim]) do
  results.each do |size, times|
    ours, bare = times.values_at("react_mount", :bare)
    row count(size), time(ours), time(bare), ratio(ours / bare), (at_most(1.5, ours / bare) if size > 1)
  end
end
