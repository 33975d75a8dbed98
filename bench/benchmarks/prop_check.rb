# frozen_string_literal: true

Bench::App.boot
helper_with = lambda do |setting, props|
  # Each call is a new page, so each pays for looking at the sources.
  view = Bench::App.controller.view_context
  Bench::Rounds.timed do
    ReactMount.config.check_props = setting
    view.request.instance_variable_set(:@react_mount_page, nil)
    Bench::App.helper(view: view.controller.view_context).call("Table", props)
  end
end

props = Bench::TableProps.of(100)
begin
  helper_with.call(:raise, { rows: [*props[:rows], props[:rows].first.merge(amount: "1")] })
  abort "The check let a wrong prop through."
rescue ReactMount::PropTypeError
  Bench::Rounds.run({ on: helper_with.call(:raise, props), off: helper_with.call(:off, props) }) => { on:, off: }
end

Bench::Report.print("The prop check: a page with 100 rows", ["Unchecked", "Checked", "Added", "Of the helper", "Target"]) do
  limit = [5 * off.median, 0.005].max
  row time(off), time(on), time(on - off), ratio((on - off) / off), at_most(limit, on - off, time(limit))
end

usual, large = sizes = Bench.sizes(200)
times = sizes.index_with do |size|
  app = Bench::TypedApp.new(size)
  steps = size == usual ? %i[cold first edit cached tsc] : %i[cold edit tsc]
  # The first also compiles the extractor, and brings the compiler into the system's cache.
  app.cold
  Bench::Rounds.run(steps.index_with { |step| app.method(step) }, rounds: size == usual ? 7 : 2)
ensure
  app&.stop
end

labels = { cold: "No cached schemas", first: "Just installed", edit: "After one edit", cached: "Cached, in a new process" }
Bench::Report.print("The prop check: extracting schemas", ["Components", "When", "Time", "tsc --noEmit", "Cost", "Target"]) do
  times.each do |size, samples|
    labels.slice(*samples.keys).each do |key, label|
      cost = samples[key] / samples[:tsc]
      row count(size), label, time(samples[key]), time(samples[:tsc]), ratio(cost),
          (at_most(1.5, cost) if size == usual && %i[cold first].include?(key))
    end
  end
end

pairs = times.values.map { |samples| { "react_mount" => samples[:cold], "tsc" => samples[:tsc] } }
Bench::Report.growth("Extracting schemas, from #{usual} components to #{large}", *pairs)
