# frozen_string_literal: true

Bench::App.boot

gzipped = ->(file) { Zlib.gzip(file.binread, level: Zlib::BEST_COMPRESSION).bytesize }
folder = ReactMount.build.browser_directory
entry = folder.join(ReactMount.build.manifest.entry)

# A file's source map tells whose code it holds.
ours = folder.glob("*.js").select do |file|
  sources = JSON.parse(Pathname("#{file}.map").read).fetch("sources")
  next false if sources.none?(%r{js/client/})

  sources.any?(%r{node_modules/react(-dom)?/}) ? abort("#{file.basename} holds both our code and React.") : true
end
abort "The entry script was not found among our files." unless ours.include?(entry)

total = ours.sum(&gzipped)
peer = gzipped.call(Bench::Esbuild.bundle("react_ujs", "--external:react", "--external:react-dom"))

note = "The peer is react_ujs without React, at #{peer} B."
Bench::Report.print("Our browser code", ["Code", "Gzipped", "Beside react_ujs", "Target"], note:) do
  size = gzipped.call(entry)
  row "The entry script", bytes(size), ratio(size.fdiv(peer)), at_most(3072, size, "3,072 B")
  (ours - [entry]).each { |file| row file.basename.to_s[/\A[^-]+/], bytes(gzipped.call(file)) }
  row "All #{ours.size} files", bytes(total), ratio(total.fdiv(peer)), at_most(6144, total, "6,144 B")
end
