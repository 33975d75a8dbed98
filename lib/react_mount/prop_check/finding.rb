# frozen_string_literal: true

module ReactMount
  module PropCheck
    # One way in which props differ from their type.
    class Finding
      # :mismatch or :missing, which are errors, or :unknown or :slot_as_text, which are warnings.
      attr_reader :kind #: Symbol
      attr_reader :place #: Inspection::Place
      attr_reader :value #: untyped
      # The definitions that would have done. For an unknown key, that of the object which has it.
      attr_reader :expected #: Array[Hash[String, untyped]]
      # For a missing key, the unknown ones beside it.
      attr_reader :strays #: Array[String]

      #: (Symbol, Inspection::Place, untyped, Array[Hash[String, untyped]], ?strays: Array[String]) -> void
      def initialize(kind, place, value, expected, strays: [])
        @kind = kind
        @place = place
        @value = value
        @expected = expected
        @strays = strays
      end

      #: () -> Array[untyped]
      def path = place.path

      #: () -> bool
      def error? = %i[mismatch missing].include?(kind)

      # Whether a few fixed values are all that would do, as for the tag of a tagged union.
      #: () -> bool
      def literal? = error? && expected.all? { |definition| definition["enum"] }

      # The same for every row of a list.
      #: () -> Array[untyped]
      def pattern = path.map { |step| step.is_a?(Integer) ? nil : step }
    end
  end
end
