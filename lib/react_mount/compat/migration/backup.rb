# frozen_string_literal: true

module ReactMount
  module Compat
    class Migration
      # A copy of a file as it was, beside it.
      class Backup
        # Sprockets' link_tree and Propshaft publish every file there, unless it is hidden.
        PUBLISHED = %r{(?:\A|/)assets/}

        # @rbs @path: Pathname
        # @rbs @stem: String
        #: (Pathname, String) -> void
        def initialize(path, name)
          @path = path
          @stem = "#{"." if name.match?(PUBLISHED)}#{path.basename}"
        end

        # Returns its path. An earlier backup is never overwritten: name.bak is followed by name.2.bak.
        #: (String) -> Pathname
        def keep(bytes)
          (1..).each do |number|
            copy = @path.dirname.join([@stem, *(number if number > 1), "bak"].join("."))
            return copy if copy.file? && copy.binread == bytes
            next if copy.exist? || copy.symlink?

            # A file that only its owner may read has a backup that only its owner may read.
            copy.open("wbx", @path.exist? ? @path.stat.mode & 0o666 : 0o666) { |file| file.write(bytes) }
            return copy
          end
        end
      end
    end
  end
end
