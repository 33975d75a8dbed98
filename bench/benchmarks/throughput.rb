# frozen_string_literal: true

ROWS = 10
CLIENTS = Bench::THREADS
# No prerender can be faster than none.
LIMIT = "react_mount with no prerender"
SECONDS = Bench::QUICK ? 0.05 : 0.4

kinds = Bench::Libraries
ours, *peers = libraries = kinds.load(kinds::ReactRails.new(:MiniRacer), kinds::ReactOnRails.new(prerender: true),
                                      kinds::Inertia.new(prerender: true))
ReactMount.config.defaults = "0.2"
Bench::App.boot

props = Bench::TableProps.of(ROWS)
counts = Bench.sizes(20)
bodies = counts.product([*libraries, LIMIT]).index_with do |count, library|
  ->(view) { (library == LIMIT ? ours : library).collection(view, ["Table"] * count, props, prerender: library != LIMIT) }
end
urls = Bench::Site.pages_apart(bodies)

rates = counts.index_with do |count|
  contenders = [*libraries, LIMIT].index_with do |library|
    rows = library == LIMIT ? 0 : count * ROWS
    -> { Bench::Load.rate(urls[[count, library]], clients: CLIENTS, seconds: SECONDS, rows:) }
  end
  # Renderers start, and their code is optimized, before the rounds that count.
  Bench::Rounds.run(contenders, rounds: count == counts.first ? 3 : 1)
  Bench::Rounds.run(contenders, rounds: 5)
end

headings = %w[Islands Peer react_mount Peer's Speed-up Target]
Bench::Report.print("Requests a second through Puma, on #{Bench::App::VERSIONS}", headings) do
  counts.product([*peers, LIMIT]) do |islands, peer|
    mine, theirs = rates[islands].values_at(ours, peer)
    target = at_least(islands == counts.first ? 1.2 : 1, mine / theirs) unless peer == LIMIT
    row islands, peer, number(mine.median), number(theirs.median), ratio(mine / theirs), target
  end
end

# A rate falls as the time for a page grows.
Bench::Report.growth("The time for a page, from #{counts.join(" islands to ")}, on #{Bench::App::RAILS}", *rates.values.reverse)
