# frozen_string_literal: true

kinds = Bench::Libraries
ours, *peers = libraries = kinds.load(kinds::ReactRails.new(:Node), kinds::ReactRails.new(:MiniRacer),
                                      kinds::ReactOnRails.new(prerender: true), kinds::Inertia.new(prerender: true))
Bench::App.boot

islands = libraries.index_with { |library| library.islands(Bench::App.controller.view_context) }

# Node keeps the time itself.
node = Bench::Esbuild.start_in_node("peers/bare-render.js")
bare_node = lambda do |props, count|
  node.puts(JSON.generate({ json: JSON.generate(props), count: }))
  JSON.parse(node.readline)
end

times = Bench::TableProps::SIZES.index_with do |rows|
  props = Bench::TableProps.of(rows)
  table = bare_node.call(props, 1).fetch("html")
  abort "The table lacks some of its #{rows} rows." unless table.scan("<tr>").size == rows

  contenders = islands.to_h do |library, island|
    abort "#{library} made another table." unless island.call("Table", props, prerender: true).include?(table)
    [library, Bench::Rounds.timed { island.call("Table", props, prerender: true) }]
  end
  Bench::Rounds.run({ **contenders, "Bare Node" => Bench::Rounds.batched { |count| bare_node.call(props, count)["seconds"] } })
end

Bench::Report.print("Prerendering, on #{Bench::App::VERSIONS}", %w[Rows Peer react_mount Peer's Speed-up Target]) do
  times.keys.product(peers) do |rows, peer|
    mine, theirs = times[rows].values_at(ours, peer)
    row count(rows), peer, time(mine), time(theirs), ratio(theirs / mine), at_least(rows == 100 ? 3 : 1, theirs / mine)
  end
end

Bench::Report.print("Prerendering beside bare Node, on #{Bench::App::RAILS}", ["Rows", "react_mount", "Bare Node", "Cost", "Aim"]) do
  times.each do |rows, samples|
    mine, bare = samples.values_at(ours, "Bare Node")
    row count(rows), time(mine), time(bare), ratio(mine / bare), (at_most(1.5, mine / bare) if rows > 1)
  end
end

Bench::Report.growth("Prerendering, from 100 rows to 1,000, on #{Bench::App::RAILS}", times[100], times[1000])
