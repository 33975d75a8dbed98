# frozen_string_literal: true

module ReactMount
  module PropCheck
    # The JSON Schema of one component's props. js/build/schema/schema.ts describes what it may hold.
    class Schema
      REMEMBERED_SHAPES = 100

      attr_reader :root #: Hash[String, untyped]
      # The component's own file and line.
      attr_reader :declared #: String?

      # `definitions` may hold other components' too.
      # @rbs @definitions: Hash[String, untyped]
      # @rbs @schemer: untyped
      # @rbs @validators: Hash[Hash[String, untyped], untyped]
      # @rbs @shape: Shape
      # @rbs @by_shape: Hash[untyped, Array[Finding]]
      #: (Hash[String, untyped], Hash[String, untyped], declared: String?) -> void
      def initialize(root, definitions, declared:)
        require "json_schemer"
        @root = root
        @declared = declared
        @definitions = {}
        @shape = Shape.new
        gather(root, definitions)
        @schemer = JSONSchemer.schema({ **root, "$defs" => @definitions })
        @validators = {}
        @by_shape = {}
      end

      # `may_omit` says which required props are not: :nothing, :children or :anything.
      #: (Hash[String, untyped], may_omit: Symbol) -> Array[Finding]
      def findings(data, may_omit:)
        shape = @shape.of(data)
        inspection = Inspection.new(self, may_omit:)
        @by_shape.clear if @by_shape.size >= REMEMBERED_SHAPES
        found = @by_shape[[shape, may_omit]] ||= inspection.call(shape)
        # An error shows the real value, at its real place.
        found.any?(&:error?) ? inspection.call(data) : found
      end

      #: (Hash[String, untyped], untyped) -> bool
      def valid?(node, value)
        (@validators[node] ||= node["$ref"] ? @schemer.ref(node["$ref"]) : JSONSchemer.schema(node)).valid?(value)
      end

      # The members of a union, or the node alone. Each comes as it is referred to, and as it is defined.
      #: (Hash[String, untyped]) -> Array[[Hash[String, untyped], Hash[String, untyped]]]
      def alternatives(node)
        definition = node["$ref"] ? @definitions.fetch(name_in(node)) : node
        return alternatives(definition) if definition["$ref"]

        definition["anyOf"]&.flat_map { |member| alternatives(member) } || [[node, definition]]
      end

      # The props that can be nothing but promises.
      #: () -> Array[String]
      def promised
        properties = alternatives(root).flat_map { |_, definition| definition.fetch("properties", {}).to_a }
        properties.filter_map do |name, node|
          kinds = alternatives(node).map(&:last).reject { |definition| definition["type"] == "null" }
          name if kinds.any? && kinds.all? { |definition| Promise.type?(definition) }
        end
      end

      private

      #: (Hash[String, untyped]) -> String
      def name_in(reference) = reference["$ref"].delete_prefix("#/$defs/")

      #: (Hash[String, untyped], Hash[String, untyped]) -> void
      def gather(root, available)
        pending = [root]
        while (node = pending.pop)
          @shape.learn(node)
          pending.push(*node["anyOf"], *node["prefixItems"], *node["properties"]&.values)
          pending.concat(node.values_at("items", "additionalProperties").compact)
          next if !node["$ref"] || @definitions.key?(name_in(node))

          pending << (@definitions[name_in(node)] = available.fetch(name_in(node)))
        end
      end
    end
  end
end
