# frozen_string_literal: true

module ReactMount
  module Compat
    class Migration
      # One of the app's files, under the name that its developer knows it by.
      class Source < Install::TextFile
        attr_reader :name #: String

        # The files that match, but for other people's.
        #: (Pathname, String) -> Array[Source]
        def self.glob(root, pattern)
          names = Dir.glob(pattern, base: root).map { |name| name.dup.force_encoding(Encoding::UTF_8) }
          names.reject { |name| name.b.include?("node_modules/") || !root.join(name).file? }.sort.map { new(root, _1) }
        end

        #: (String) -> String
        def self.printable(bytes) = bytes.dup.force_encoding(Encoding::UTF_8).scrub

        #: (Pathname, String) -> void
        def initialize(root, name)
          super(root.join(name))
          @name = name
        end

        # As UTF-16 and UTF-32 are, which no pattern here would match.
        #: () -> bool
        def wide? = text[0, 8].to_s.include?("\0")

        # Each match of a pattern, in the text or in a copy of it that has the same offsets.
        #: (Regexp, ?String) -> Array[MatchData]
        def matches(pattern, within = text) = within.to_enum(:scan, pattern).filter_map { Regexp.last_match }

        # The whole line at an offset, with its line end.
        #: (Integer) -> Range[Integer]
        def line_at(offset)
          first = offset.zero? ? nil : text.rindex("\n", offset - 1)
          (first ? first + 1 : 0)...(text.index("\n", offset)&.succ || text.size)
        end

        #: (MatchData, Symbol, String) -> Finding
        def finding(match, verdict, reason) = Finding.new(self, line_at(match.begin(0).to_i), verdict, reason)
      end
    end
  end
end
