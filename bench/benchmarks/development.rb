# frozen_string_literal: true

SIZES = ENV.fetch("BENCH_SIZES", Bench::QUICK ? "20" : "20,200,2000").split(",").map { |size| Integer(size) }
TARGET_SIZE = Bench::QUICK ? 20 : 200
MANY_EDITS = Bench::QUICK ? 20 : 500
EDITS_PER_REBUILD = 50
# The watcher ends its builder after 15 s, and the prop check's process ends after 30.
REST_SECONDS = 31

# Each waits for the other to go quiet, so that neither pays for the other's work in the background.
measure = lambda do |servers, rounds, &step|
  contenders = servers.transform_values { |server| -> { step.call(server).tap { server.settle } } }
  Bench::Rounds.run(contenders, rounds:).values_at(:rails, :vite)
end

memory_through_edits = lambda do |kind, server|
  before = server.memory
  MANY_EDITS.times do |edit|
    server.edit_script
    # Vite drops a change that comes within 50 ms of the last.
    sleep 0.06 if kind == :vite
    server.settle if ((edit + 1) % EDITS_PER_REBUILD).zero?
  end
  after = server.memory
  sleep REST_SECONDS
  [before, after, server.memory, (server.checker_memory if kind == :rails)]
end

memory = {}
results = SIZES.to_h do |size|
  servers = %i[rails vite].index_with { |kind| Bench::DevServer.new(kind, size) }
  rounds = size == TARGET_SIZE ? { start: 3, script: 7, other: 3 } : { start: 1, script: 3, other: 1 }
  start = measure.call(servers, rounds[:start], &:cold_start)
  servers.each_value(&:add_state)
  measure.call(servers, 1, &:edit_script)

  figures = { start:, boot: servers[:rails].boot_seconds, built: servers[:rails].built_seconds,
              script: measure.call(servers, rounds[:script], &:edit_script),
              style: measure.call(servers, rounds[:other], &:edit_style) }
  # The second save lands just after our full rebuild has begun.
  figures[:busy] = measure.call(servers, rounds[:other]) { |server| server.edit_script && sleep(0.5) && server.edit_script }
  if size == TARGET_SIZE
    # Nothing is timed, so both run at once.
    memory = servers.to_h { |kind, server| [kind, Thread.new { memory_through_edits.call(kind, server) }] }.transform_values(&:value)
  end
  [size, figures]
ensure
  servers&.each_value(&:stop)
end

Bench::Report.print("Development: from a save to the screen", %w[Edit Components react_mount Vite Cost Target]) do
  { script: "a component", busy: "a component, 0.5 s after the last", style: "a CSS module" }.each do |key, label|
    results.each do |size, figures|
      ours, vite = figures[key]
      row label, count(size), time(ours), time(vite), ratio(ours / vite),
          (at_most(1, ours / vite) if key == :script && size == TARGET_SIZE)
    end
  end
end

headings = ["Components", "react_mount", "Of which Rails", "Vite", "Cost", "Target", "Until all is built"]
Bench::Report.print("Development: from a cold start to an interactive page", headings) do
  results.each do |size, figures|
    ours, vite = figures[:start]
    row count(size), time(ours), time(figures[:boot]), time(vite), ratio(ours / vite),
        (at_most(1.3, ours / vite) if size == TARGET_SIZE), time(figures[:built])
  end
end

if results.key?(TARGET_SIZE) && results.key?(TARGET_SIZE * 10)
  { start: ["cold start", Bench::Report::LINEAR], script: ["save to screen", 2] }.each do |key, (label, limit)|
    pairs = [TARGET_SIZE, TARGET_SIZE * 10].map { |size| %w[react_mount Vite].zip(results[size][key]).to_h }
    Bench::Report.growth("Development: #{label}, from #{TARGET_SIZE} components to #{TARGET_SIZE * 10}", *pairs, limit:)
  end
end

if memory.any?
  headings = ["Watcher", "Before", "After #{MANY_EDITS} edits", "#{REST_SECONDS} s later", "The prop check's, besides",
              "All, at rest", "Target"]
  totals = memory.transform_values { |sizes| sizes.last(2).compact.sum }
  Bench::Report.print("Development: the watcher's memory, at #{TARGET_SIZE} components", headings) do
    { "react_mount" => :rails, "Vite" => :vite }.each do |name, kind|
      row name, *[*memory[kind], totals[kind]].map { |size| size && "#{count(size / 1e6)} MB" },
          (at_most(1.25, totals[:rails].fdiv(totals[:vite])) if kind == :rails)
    end
  end
end
