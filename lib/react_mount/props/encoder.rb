# frozen_string_literal: true

module ReactMount
  class Props
    # Gives JSON that parses to the same as `to_json`'s, without Active Support's copy of every hash and array.
    module Encoder
      # Before 2.14, json allows duplicate keys and has no option for it.
      LENIENCY = Gem::Version.new(JSON::VERSION) >= Gem::Version.new("2.14") ? { allow_duplicate_key: true } : {} #: Hash[Symbol, bool]
      LENIENCY.freeze

      UNLABELLED = [Encoding::BINARY, Encoding::US_ASCII].freeze #: Array[Encoding]

      # Both directions stop at 100 levels by default.
      CODER = JSON::Coder.new(**LENIENCY) { |value, is_key| is_key ? value.to_s : Encoder.plain(value) } #: untyped

      class << self
        #: (untyped) -> String
        def dump(value) = CODER.dump(value)

        #: (String) -> untyped
        def parse(json) = CODER.load(json)

        # Called for whatever JSON has no type for. It follows Active Support, which never asks a string, a hash or an
        # array for its `as_json`, even when a subclass has its own.
        #: (untyped) -> untyped
        def plain(value)
          case value
          when String then text(value)
          when Hash then {}.merge(value)
          when Array then [*value]
          when Numeric then number(value.as_json)
          else converted(value.as_json)
          end
        end

        private

        #: (untyped) -> untyped
        def converted(value)
          case value
          when nil, true, false, Integer, Symbol then value
          else [Hash, Array].include?(value.class) ? value : plain(value)
          end
        end

        # Rational and Complex are their own `as_json`.
        #: (untyped) -> untyped
        def number(value)
          value.is_a?(Numeric) && !value.is_a?(Integer) && !value.is_a?(Float) ? value.to_s : value
        end

        # Bytes read from a file or a socket are usually UTF-8 that nobody has labelled.
        #: (String) -> String
        def text(string)
          copy = String.new(string)
          UNLABELLED.include?(copy.encoding) ? copy.force_encoding(Encoding::UTF_8) : copy.encode(Encoding::UTF_8)
        end
      end
    end
  end
end
