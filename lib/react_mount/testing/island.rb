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

      # The id that a second request goes by.
      #: () -> String?
      def id = description["id"]

      # What Rails has written about its deferred props.
      #: () -> Hash[String, untyped]
      def description = JSON.parse(@element[Ask::ATTRIBUTE] || "{}")

      # The deferred props that have yet to be asked for, or to come.
      #: () -> Array[String]
      def pending = description["url"] ? description["names"] - props.keys : []

      # As js/client/ask/question.ts picks them.
      #: () -> Array[String]
      def unique_keys
        return [] if id

        others = @element.document.css("[#{Ask::ATTRIBUTE}]:not([id])").to_a - [@element]
        description.fetch("keys", [])[...-1].to_a - others.flat_map { |other| Island.new(other).description.fetch("keys", []) }
      end

      # With the deferred ones that a browser has fetched.
      #: () -> Hash[String, untyped]
      def props
        parsed = JSON.parse(props_text.presence || "null", max_nesting: false) || {}
        raise JSON::ParserError unless parsed.is_a?(Hash)

        JSON.parse(@element["data-react-resolved"] || "{}", max_nesting: false).merge(parsed).with_indifferent_access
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
