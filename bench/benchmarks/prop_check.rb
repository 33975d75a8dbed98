# frozen_string_literal: true

# An app of 200 typed components. It is inside the project, whose TypeScript and React types it uses.
root = Bench::ROOT.join("tmp/typed_app")
folder = root.join("components")
names = Array.new(200) { |index| format("Widget%03d", index) }
FileUtils.rm_rf(root)
folder.mkpath
FileUtils.cp(Bench::ROOT.join("templates/_Panel.tsx"), folder)
names.product(%w[tsx module.css]) do |name, extension|
  folder.join("#{name}.#{extension}").write(Bench::ROOT.join("templates/Widget.#{extension}").read.gsub("Widget", name))
end
options = JSON.parse(Bench::ROOT.join("../dummy/tsconfig.json").read).fetch("compilerOptions")
root.join("tsconfig.json").write({ compilerOptions: options, include: ["components"] }.to_json)

Bench::App.boot
helper_with = lambda do |setting, props|
  # Each call is a new page, so each pays for looking at the sources.
  view = Bench::App.controller.view_context
  Bench::Rounds.timed do
    ReactMount.config.check_props = setting
    view.request.env.delete("react_mount.page")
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

Bench::Report.print("prop check: a page with 100 rows", ["Unchecked", "Checked", "Added", "Of the helper", "Target"]) do
  limit = [5 * off.median, 0.005].max
  row time(off), time(on), time(on - off), ratio((on - off) / off), at_most(limit, on - off, time(limit))
end

ReactMount.config.component_paths = ["components"]
build = ReactMount::Build::Precompiled.new(root, "/assets", root.join("public")).tap(&:compile)
edited = folder.join("#{names.last}.tsx")
schemas = nil

# Seconds until the last component's schema is there.
fetch = lambda do
  schema = nil
  Bench::Rounds.seconds { schema = schemas.fetch(names.last, build.manifest, Object.new) }.tap do
    item = { "id" => 1, "name" => "a" }
    wanted = edited.read.include?("id: number") ? 0 : 1
    abort "A schema is wrong." unless schema.findings({ "items" => [item] }, may_omit: :nothing).size == wanted
  end
end

restart = lambda do
  schemas&.stop
  schemas = ReactMount::PropCheck::Schemas.new(root)
end

cold = lambda do
  FileUtils.rm_f(root.glob("tmp/**/prop_schemas.jsonl"))
  restart.call
  fetch.call.tap do
    extracted = JSON.parse(root.glob("tmp/**/prop_schemas.jsonl").first.read).fetch("components")
    abort "Not every component was extracted." unless extracted.compact.keys == names
  end
end

first = lambda do
  FileUtils.rm_rf(root.join("tmp"))
  cold.call
end

edit = lambda do
  cold.call
  edited.write(edited.read.sub(/id: (number|string)/, "id: number" => "id: string", "id: string" => "id: number")
                          .sub("useState<number>", "useState<Item[\"id\"]>"))
  fetch.call
end

cached = lambda do
  cold.call
  restart.call
  fetch.call
end

compiler = [Bench::ROOT.join("../node_modules/.bin/tsc").to_s, "--noEmit", "-p", root.to_s]
tsc = -> { Bench::Rounds.seconds { system(*compiler, exception: true) } }
times = Bench::Rounds.run({ cold:, first:, edit:, cached:, tsc: }, rounds: 9)
schemas.stop

note = "Cold includes starting Node and the compiler. With an empty tmp/, the extractor also compiles itself. " \
       "The peer is TypeScript 7's native tsc."
labels = { cold: "cold", first: "cold, with an empty tmp/", edit: "after one edit", cached: "cached, in a new process" }
Bench::Report.print("prop check: 200 components' schemas", ["When", "Time", "tsc --noEmit", "Cost", "Target"], note:) do
  labels.each do |key, label|
    cost = times[key] / times[:tsc]
    row label, time(times[key]), time(times[:tsc]), ratio(cost), (at_most(1.5, cost) if %i[cold first].include?(key))
  end
end
