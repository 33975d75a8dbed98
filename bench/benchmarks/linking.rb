# frozen_string_literal: true

# The first release left the linking to esbuild. Inside the checkout, it finds the same packages as today's build.
FIRST_RELEASE = "15b8e96"
released = Bench::ROOT.join("tmp/released").tap { |folder| FileUtils.rm_rf(folder) }.tap(&:mkpath)
archive = released.join("sources.tar").to_s
system("git", "archive", "--output", archive, FIRST_RELEASE, "js", "package.json", chdir: Bench::ROOT.parent, exception: true)
system("tar", "-xf", archive, chdir: released, exception: true)

output = Bench::ROOT.join("tmp/linked")

build = lambda do |package, app, name|
  FileUtils.rm_rf(output.join(name))
  settings = { root: Bench::ROOT, mode: "production", componentPaths: [app.folder.relative_path_from(Bench::ROOT)],
               browserDirectory: "tmp/linked/#{name}/browser", serverDirectory: "tmp/linked/#{name}/server",
               manifestPath: "tmp/linked/#{name}/manifest.json" }
  command = ["node", package.join("js/bin/react-mount.js").to_s, "build", JSON.generate(settings.transform_values(&:as_json))]
  Bench::Rounds.seconds { system(*command, out: File::NULL, exception: true) }
end

# For each component, the scripts and the gzipped bytes of a page that has it alone.
pages = lambda do |name|
  manifest = JSON.parse(output.join(name, "manifest.json").read)
  files = manifest.fetch("components").values.map do |component|
    [manifest["entry"]] | %w[scripts styles].flat_map { |kind| manifest["runtime"][kind] | component[kind] }
  end
  [files.map { |all| all.grep(/\.js\z/).size }, files.map { |all| all.sum { output.join(name, "browser/#{_1}.gz").size } }]
    .map { |values| Bench::Sample.new(values).median }
end

headings = ["Components", "Measure", "Today", "Linked by esbuild", "Cost", "Target"]
Bench::Report.print("A page with one island, in an app with a long tail of shared modules", headings) do
  Bench.sizes(100).each do |size|
    app = Bench::ManyComponents.new(size, long_tail: true)
    contenders = { "ours" => Bench::ROOT.parent, "released" => released }
                 .to_h { |name, package| [name, -> { build.call(package, app, name) }] }
    ours, theirs = Bench::Rounds.run(contenders, rounds: 3).values
    (scripts, weight), (their_scripts, their_weight) = contenders.keys.map(&pages)

    row count(size), "Scripts, median", count(scripts), count(their_scripts), ratio(scripts.fdiv(their_scripts)), at_most(12, scripts)
    row count(size), "Gzipped, median", bytes(weight), bytes(their_weight), ratio(weight.fdiv(their_weight)),
        at_most(1.1, weight.fdiv(their_weight))
    row count(size), "A cold production build", time(ours), time(theirs), ratio(ours / theirs), at_most(1.5, ours / theirs)
  end
end
