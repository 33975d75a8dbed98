# frozen_string_literal: true

output = Bench::ROOT.join("tmp/bare_build")

rake = lambda do |task, app|
  printed = IO.popen({ "BENCH_COMPONENTS" => app.folder.to_s }, ["bundle", "exec", "rake", task], chdir: Bench::ROOT, &:read)
  Process.last_status.success? ? printed : abort("rake #{task} failed.")
end

usual, large = sizes = Bench.sizes(100)
times = sizes.index_with do |size|
  app = Bench::ManyComponents.new(size)
  esbuild_seconds = []

  build = lambda do
    ReactMount.build.clobber
    Bench::Rounds.seconds do
      milliseconds = rake.call("react_mount:build", app)[/Built #{size} React components \(esbuild: (\d+) ms/, 1]
      esbuild_seconds << ((milliseconds or abort "The build did not report #{size} components.").to_f / 1000)
    end
  end

  bare_build = lambda do
    FileUtils.rm_rf(output)
    entries = [*app.names.map { |name| "#{app.folder}/#{name}.tsx" }, "react-dom/client"]
    Bench::Rounds.seconds { Bench::Esbuild.run(*entries, *%W[--splitting --format=esm --sourcemap --outdir=#{output}]) }
  end

  contenders = { task: build, bare: bare_build }
  contenders[:boot] = -> { Bench::Rounds.seconds { rake.call("environment", app) } } if size == usual
  Bench::Rounds.run(contenders, rounds: 3).merge(esbuild: Bench::Sample.new(esbuild_seconds))
end

headings = ["Components", "The whole task", "Of which Rails", "Of which esbuild", "Bare esbuild", "Cost", "Target"]
Bench::Report.print("A cold production build", headings) do
  times.each do |size, samples|
    samples => { task:, esbuild:, bare: }
    row count(size), time(task), time(times[usual][:boot]), time(esbuild), time(bare), ratio(esbuild / bare),
        (at_most(1, esbuild, "1 s") if size == usual)
  end
end

pairs = times.transform_values { |samples| { "react_mount" => samples[:esbuild], "Bare esbuild" => samples[:bare] } }
Bench::Report.growth("esbuild's time, from #{usual} components to #{large}", *pairs.values)
