# frozen_string_literal: true

SIZES = ENV.fetch("BENCH_SIZES", "20,200,2000").split(",").map { |size| Integer(size) }
TARGET_SIZE = 200
MANY_EDITS = 500
EDITS_PER_REBUILD = 20

# Each waits for the other to go quiet, so that neither pays for the other's work in the background.
measure = lambda do |servers, rounds, &step|
  contenders = servers.transform_values { |server| -> { step.call(server).tap { server.settle } } }
  Bench::Rounds.run(contenders, rounds:).values_at(:rails, :vite)
end

memory_through_edits = lambda do |server|
  before = server.memory
  MANY_EDITS.times do |edit|
    server.edit_script
    # Vite drops a change that comes within 50 ms of the last.
    ((edit + 1) % EDITS_PER_REBUILD).zero? ? server.settle : sleep(0.06)
  end
  [before, server.memory]
end

memory = {}
results = SIZES.to_h do |size|
  servers = %i[rails vite].index_with { |kind| Bench::DevServer.new(kind, size) }
  few = size > TARGET_SIZE
  start = measure.call(servers, few ? 1 : 3, &:cold_start)
  servers.each_value(&:add_state)
  measure.call(servers, 1, &:edit_script)

  figures = { start:, boot: servers[:rails].boot_seconds, script: measure.call(servers, few ? 5 : 11, &:edit_script),
              style: measure.call(servers, 3, &:edit_style) }
  # The second save lands just after our full rebuild has begun.
  figures[:busy] = measure.call(servers, few ? 3 : 5) { |server| server.edit_script && sleep(0.5) && server.edit_script }
  memory = servers.transform_values(&memory_through_edits) if size == TARGET_SIZE
  [size, figures]
ensure
  servers&.each_value(&:stop)
end

note = "The page shows #{Bench::DevServer::ON_PAGE} of the components. Each has state and a CSS module."
Bench::Report.print("development: save to screen", %w[Edit Components react_mount Vite Cost Target], note:) do
  { script: "a component", busy: "a component, 0.5 s after the last", style: "a CSS module" }.each do |key, label|
    results.each do |size, figures|
      ours, vite = figures[key]
      row label, count(size), time(ours), time(vite), ratio(ours / vite),
          (at_most(2, ours / vite) if key == :script && size == TARGET_SIZE)
    end
  end
end

note = "Ours includes booting Rails, and builds every component for the browser and the server. Vite runs alone."
headings = ["Components", "react_mount", "Of which Rails", "Vite", "Cost"]
Bench::Report.print("development: cold start to an interactive page", headings, note:) do
  results.each do |size, figures|
    ours, vite = figures[:start]
    row count(size), time(ours), time(figures[:boot]), time(vite), ratio(ours / vite)
  end
end

if memory.any?
  note = "Resident memory of Node and esbuild, at #{TARGET_SIZE} components."
  Bench::Report.print("development: the watcher's memory", ["Watcher", "Before", "After #{MANY_EDITS} edits"], note:) do
    { "react_mount" => :rails, "Vite" => :vite }.each do |name, kind|
      row name, *memory[kind].map { |size| "#{count(size / 1e6)} MB" }
    end
  end
end
