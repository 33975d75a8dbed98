# frozen_string_literal: true

module ReactMount
  module Compat
    class Migration
      # What becomes of one piece of the app: :keep, :remove or :review.
      class Finding
        attr_reader :verdict #: Symbol
        attr_reader :reason #: String
        attr_reader :source #: Source
        # The bytes of the source that it is about.
        attr_reader :range #: Range[Integer]

        #: (Source, Range[Integer], Symbol, String) -> void
        def initialize(source, range, verdict, reason)
          @source = source
          @range = range
          @verdict = verdict
          @reason = reason
        end

        #: () -> Integer
        def line = source.text[0, range.begin].to_s.count("\n") + 1

        #: () -> String
        def place = "#{source.name}:#{line}"

        # Its first line.
        #: () -> String
        def excerpt = Source.printable(source.text[range].to_s[/.*/n].to_s).strip.truncate(100)
      end
    end
  end
end
