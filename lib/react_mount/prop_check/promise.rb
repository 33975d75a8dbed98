# frozen_string_literal: true

module ReactMount
  module PropCheck
    # What stands for a deferred prop among the props. js/build/schema/schema.ts expects it.
    module Promise
      MARK = "$$deferred"
      VALUE = "$$value"

      class << self
        # A prop whose block has yet to run has no value to check.
        #: (Hash[String, untyped], Array[String]) -> Hash[String, untyped]
        def wrap(data, names)
          data.merge(names.to_h { |name| [name, data.key?(name) ? { MARK => true, VALUE => data[name] } : { MARK => true }] })
        end

        #: (untyped) -> bool
        def value?(value) = value.is_a?(Hash) && value.key?(MARK)

        #: (Hash[String, untyped]) -> bool
        def type?(definition) = definition["title"] == "promise"
      end
    end
  end
end
