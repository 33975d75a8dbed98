# frozen_string_literal: true

module ReactMount
  class Build
    # Remembers which files each build made. A file's age says nothing, because an unchanged chunk is never rewritten.
    class History
      # @rbs @directories: Hash[String, Pathname]
      #: (Hash[String, Pathname]) -> void
      def initialize(directories)
        @directories = directories
      end

      #: (Manifest) -> void
      def record(manifest)
        folder.mkpath
        folder.join("#{manifest.digest}.json").write(JSON.generate(manifest.files))
      end

      #: (keep: Integer, age: Integer, current: Manifest) -> void
      def clean(keep:, age:, current:)
        records = folder.glob("*.json").sort_by(&:mtime).reverse
        expired = records.drop(keep + 1).select { |record| Time.now - record.mtime >= age }
        kept = [current.files, *(records - expired).map { |record| JSON.parse(record.read(encoding: "UTF-8")) }]

        @directories.each { |side, directory| sweep(directory, kept.flat_map { |files| files.fetch(side) }) }
        expired.each(&:delete)
      end

      private

      #: (Pathname, Array[String]) -> void
      def sweep(directory, kept)
        unused = Dir.glob("*.digested.*", base: directory).map { |name| name.dup.force_encoding("UTF-8") } - kept
        FileUtils.rm_f(unused.grep_v(/\.tmp\z/).map { |name| directory.join(name) })
      end

      # Beside the public files, which is the folder that deploy tools carry from one release to the next.
      #: () -> Pathname
      def folder = @directories.fetch("browser").join(".builds")
    end
  end
end
