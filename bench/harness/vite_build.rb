# frozen_string_literal: true

module Bench
  # A peer's production build for the browser, gzipped as ours is.
  class ViteBuild
    def initialize(root, name, entries)
      @base = "/peers/#{name}/"
      output = ROOT.join("public/peers", name)
      settings = JSON.generate({ root:, base: @base, outDir: output, entries: })
      system("node", ROOT.join("peers/vite-build.js").to_s, settings, exception: true)
      @manifest = JSON.parse(output.join(".vite/manifest.json").read)
      output.glob("**/*.{js,css}").each do |file|
        File.binwrite("#{file}.gz", Zlib.gzip(file.binread, level: Zlib::BEST_COMPRESSION))
      end
    end

    # What vite_ruby writes: each entry, with its stylesheets and a preload of all that it imports.
    def tags(*entries)
      keys = entries.dup
      keys.each { |key| keys.concat(@manifest.fetch(key).fetch("imports", []) - keys) }
      chunks = keys.index_with { |key| @manifest.fetch(key) }
      styles = chunks.values.flat_map { |chunk| chunk.fetch("css", []) }.uniq
      scripts = chunks.map do |key, chunk|
        url = @base + chunk.fetch("file")
        entries.include?(key) ? %(<script type="module" src="#{url}"></script>) : %(<link rel="modulepreload" href="#{url}">)
      end
      [*styles.map { |file| %(<link rel="stylesheet" href="#{@base}#{file}">) }, *scripts].join.html_safe
    end
  end
end
