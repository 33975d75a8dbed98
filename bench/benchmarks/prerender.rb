# frozen_string_literal: true

kinds = Bench::Libraries
ours, *peers = libraries = kinds.load(kinds::ReactRails.new(:Node), kinds::ReactRails.new(:MiniRacer),
                                      kinds::ReactOnRails.new(prerender: true), kinds::Inertia.new(prerender: true))
ReactMount.config.defaults = "0.2"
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

# One page, with each island in a partial of a collection.
names = ["Table"] * 20
props = Bench::TableProps.of(10)
page = ->(library, prerender) { -> { library.collection(Bench::App.controller.view_context, names, props, prerender:) } }
# ExecJS would start Node for each island.
pages = peers.reject { |peer| peer.title.include?("ExecJS") }.index_with { |peer| page.call(peer, true) }
pages = { ours => page.call(ours, true), **pages, "react_mount with prerender: :now" => page.call(ours, :now) }
pages.each { |library, render| abort "#{library} lacks some of its rows." unless render.call.scan("<tr>").size == 200 }
pages[limit = "react_mount with no prerender"] = page.call(ours, false)

times = Bench::Rounds.run(pages.transform_values { |render| Bench::Rounds.timed(&render) })
# A peer's page takes seconds here.
waits = pages.to_h do |library, render|
  [library, Bench::Sample.new(Array.new([ours, limit].include?(library) ? 5 : 1) { Bench::LockWaits.count(&render) })]
end

Bench::Report.print("A page of 20 islands, on #{Bench::App::VERSIONS}",
                    ["Contender", "Time", "Speed-up", "Waits for Ruby's lock", "Target"],
                    note: "The waits are counted beside a thread that computes, where each takes 100 ms.") do
  pages.each_key do |library|
    speed_up = times[library] / times[ours]
    target = at_least(2, speed_up) if library.is_a?(kinds::ReactRails)
    target = "further waits #{at_most(3, waits[ours] - waits[limit])}" if library == ours
    row library, time(times[library]), (ratio(speed_up) unless library == ours), count(waits[library]), target
  end
end
