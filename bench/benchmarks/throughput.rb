# frozen_string_literal: true

ROWS = 10
CLIENTS = Bench::THREADS
SECONDS = Bench::QUICK ? 0.05 : 0.4

kinds = Bench::Libraries
ours, *peers = libraries = kinds.load(kinds::ReactRails.new(:MiniRacer), kinds::ReactOnRails.new(prerender: true),
                                      kinds::Inertia.new(prerender: true))
Bench::App.boot

props = Bench::TableProps.of(ROWS)
counts = Bench.sizes(20)
bodies = counts.product(libraries).index_with do |count, library|
  ->(view) { library.page(view, ["Table"] * count, props, prerender: true) }
end
urls = Bench::Site.pages_apart(bodies)

rates = counts.index_with do |count|
  contenders = libraries.index_with do |library|
    -> { Bench::Load.rate(urls[[count, library]], clients: CLIENTS, seconds: SECONDS, rows: count * ROWS) }
  end
  # Renderers start, and their code is optimized, before the rounds that count.
  Bench::Rounds.run(contenders, rounds: count == counts.first ? 3 : 1)
  Bench::Rounds.run(contenders, rounds: 5)
end

Bench::Report.print("Requests a second through Puma, on #{Bench::App::VERSIONS}", %w[Islands Peer react_mount Peer's Speed-up]) do
  counts.product(peers) do |islands, peer|
    mine, theirs = rates[islands].values_at(ours, peer)
    row islands, peer, number(mine.median), number(theirs.median), ratio(mine / theirs)
  end
end

# A rate falls as the time for a page grows.
Bench::Report.growth("The time for a page, from #{counts.join(" islands to ")}, on #{Bench::App::RAILS}", *rates.values.reverse)
