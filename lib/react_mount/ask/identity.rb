# frozen_string_literal: true

module ReactMount
  class Ask
    # What tells an island with no id from others of its component, in a later rendering of its page. Its position won't
    # do, since a list can be reordered. So it goes by its other props, and by the variables that its blocks can see.
    module Identity
      # Rails masks a CSRF token anew each time.
      TOKEN = /"[\w-]{86}"/

      class << self
        # Three digests, of ever less: everything; the records and the props; the records.
        #: (String, String, Array[Proc]) -> Array[String]
        def keys(name, props_json, blocks)
          values = blocks.flat_map { |block| variables(block) }
          records = [name, *values.filter_map { |value| record(value) }.uniq]
          with_props = [*records, props_json.gsub(TOKEN, "")]
          lines = blocks.map { |block| block.source_location&.last }
          scalars = values.select { |value| scalar?(value) }
          [[*with_props, *lines, *scalars], with_props, records].each_with_index.map do |parts, level|
            Ticket.digest([level, *parts])
          end
        end

        private

        #: (Proc) -> Array[untyped]
        def variables(block)
          scope = block.binding
          scope.local_variables.grep_v(/\A_\d\z/).map { |name| scope.local_variable_get(name) }
        rescue ArgumentError
          # A block that is made from a symbol or a method of C's has no variables.
          []
        end

        # HTML doesn't count, since in Rails 7.0 a template's own output is among its variables.
        #: (untyped) -> bool
        def scalar?(value)
          case value
          when Integer, Symbol then true
          when String then value.instance_of?(String)
          else false
          end
        end

        #: (untyped) -> String?
        def record(value)
          return unless Object === value && value.respond_to?(:model_name) && value.respond_to?(:to_key) # rubocop:disable Style/CaseEquality

          "#{value.try(:model_name)}/#{value.try(:to_key)&.join("_")}"
        end
      end
    end
  end
end
