# frozen_string_literal: true

require "active_support/core_ext/hash/indifferent_access"

module ReactMount
  module Testing
    # An island's element, read as js/client/markup.ts reads it.
    class Island
      SELECTOR = "[data-react-class], [data-react-component]"
      IGNORED = "ancestor-or-self::*[@data-react-ignore]"

      # @rbs @element: untyped
      #: (untyped) -> void
      def initialize(element)
        @element = element
      end

      #: () -> String
      def name = @element["data-react-class"] || @element["data-react-component"]

      # Why the driver would leave the element alone. Nothing for one that it mounts.
      #: () -> String?
      def reason_to_skip
        return "is under data-react-ignore" if @element.at_xpath(IGNORED)

        "has no #{Markup::MARK} attribute" if ReactMount.config.defaults?("0.2") && !@element.key?(Markup::MARK)
      end

      # "pending", "mounted" or "failed". Nothing until the driver has seen the element.
      #: () -> String?
      def status = @element["data-react-status"]

      # Nothing for an island that loads at once.
      #: () -> String?
      def deferral = @element["data-react-load"].presence&.then { |load| load unless load == "eager" }

      #: () -> Hash[String, untyped]
      def props
        parsed = JSON.parse(props_text.presence || "null", max_nesting: false) || {}
        parsed.is_a?(Hash) ? parsed.with_indifferent_access : raise(JSON::ParserError)
      rescue JSON::ParserError
        raise Failure, "The props of #{name.inspect} are not a JSON object: #{props_text.to_s.truncate(200)}"
      end

      private

      #: () -> String?
      def props_text
        @element["data-react-props"] || @element["data-props"] ||
          @element.at_xpath("self::*[not(@data-react-id-prefix or @data-react-sealed)]/script[@type='application/json']")&.text
      end
    end
  end
end
