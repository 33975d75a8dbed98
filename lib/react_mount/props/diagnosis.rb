# frozen_string_literal: true

module ReactMount
  class Props
    # Finds which prop is at fault. It runs only once something is known to be wrong, so it may be slow.
    module Diagnosis
      class << self
        #: (untyped, Exception) -> String
        def unserializable(props, error)
          path, text = find(props.as_json) { |value| unreadable?(value) }
          return "props can't be turned into JSON (#{error.message.scrub})." unless path

          "prop #{describe(path)} is not valid text (its encoding is #{text.encoding}). " \
            "Give it its real encoding with force_encoding, scrub it, or send binary data as Base64."
        end

        #: (untyped) -> String?
        def unsafe_integer(data)
          path, = find(data) { |value| value.is_a?(Integer) && value.abs > MAX_SAFE_INTEGER }
          path && "prop #{describe(path)} is an integer beyond 2**53 - 1, which JavaScript rounds. Send it as a string."
        end

        #   describe(["lines", 0, "amount"]) # => "lines[0].amount"
        #: (Array[String | Integer]) -> String
        def describe(path)
          steps = path.map { |step| step.is_a?(String) && step.b.match?(/\A\w+\z/) ? ".#{step}" : "[#{step.inspect}]" }
          steps.join.delete_prefix(".")
        end

        private

        # The path to the first key or value that the block accepts, and that key or value.
        #: (untyped, ?Array[String | Integer]) { (untyped) -> boolish } -> [Array[String | Integer], untyped]?
        def find(value, path = [], &test)
          return [path, value] if yield(value)

          children(value).each do |step, child|
            found = step.is_a?(String) && yield(step) ? [[*path, step], step] : find(child, [*path, step], &test) #: untyped
            return found if found
          end
          nil
        end

        #: (untyped) -> Array[[String | Integer, untyped]]
        def children(value)
          case value
          when Hash then value.map { |key, child| [key.to_s, child] }
          when Array then value.each_with_index.map { |child, index| [index, child] }
          else []
          end
        end

        #: (untyped) -> bool
        def unreadable?(value)
          value.is_a?(String) && !Encoder.dump([value])
        rescue JSON::GeneratorError, EncodingError
          true
        end
      end
    end
  end
end
