# frozen_string_literal: true

folder = Bench::ManyComponents.write
names = Bench::ManyComponents::NAMES
output = Bench::ROOT.join("tmp/bare_build")
esbuild_seconds = []

rake = lambda do |task|
  printed = IO.popen({ "BENCH_COMPONENTS" => folder }, ["bundle", "exec", "rake", task], chdir: Bench::ROOT, &:read)
  Process.last_status.success? ? printed : abort("rake #{task} failed.")
end

build = lambda do
  ReactMount.build.clobber
  Bench::Rounds.seconds do
    milliseconds = rake.call("react_mount:build")[/Built #{names.size} React components \(esbuild: (\d+) ms/, 1]
    esbuild_seconds << ((milliseconds or abort "The build did not report #{names.size} components.").to_f / 1000)
  end
end

bare_build = lambda do
  FileUtils.rm_rf(output)
  entries = [*names.map { |name| "#{folder}/#{name}.tsx" }, "react-dom/client"]
  flags = %W[--splitting --format=esm --sourcemap --outdir=#{output}]
  Bench::Rounds.seconds { Bench::Esbuild.run(*entries, *flags) }
end

boot_rails = -> { Bench::Rounds.seconds { rake.call("environment") } }
Bench::Rounds.run({ task: build, bare: bare_build, boot: boot_rails }, rounds: 7) => { task:, bare:, boot: }
esbuild = Bench::Sample.new(esbuild_seconds)

note = "Bare esbuild makes the browser's files alone. Ours makes the server's too."
Bench::Report.print("build: 100 components, cold", %w[Part Time Peer Peer's Cost Target], note:) do
  row "esbuild", time(esbuild), "bare esbuild", time(bare), ratio(esbuild / bare), at_most(1, esbuild, "1 s")
  row "react_mount:build", time(task), "booting Rails", time(boot), ratio(task / boot)
end
