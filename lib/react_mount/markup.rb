# frozen_string_literal: true

require "cgi/escape"

module ReactMount
  # The HTML that the driver reads. js/client/markup.ts is the other half.
  module Markup
    # Inside single quotes, JSON's many double quotes need no escaping.
    ESCAPES = { "&" => "&amp;", "'" => "&#39;", "<" => "&lt;", ">" => "&gt;" }.freeze #: Hash[String, String]
    SPECIAL = /['&<>]/
    SHORT_BYTES = 256

    class << self
      # Appends the attributes that make an element an island, each after a space.
      #: (String, String, Props, String?) -> void
      def append_attributes(html, name, props, load)
        html << ' data-react-class="' << escape(name) << '"'
        append_json(html << " data-react-props='", props.json) << "'" unless props.empty?
        html << ' data-react-load="' << escape(load) << '"' if load
      end

      # A <slot> outside a shadow tree is the one element with no box of its own, so it leaves layout alone.
      #: (String, String, ?hidden: bool) -> String
      def slot(name, html, hidden: false)
        %(<slot data-react-slot="#{name}"#{" hidden" if hidden}>#{html}</slot>)
      end

      # Escapes even a string that is marked as safe.
      #: (String) -> String
      def escape(text) = CGI.escapeHTML(text)

      private

      # Copies the stretches between special characters, and frees each at once. gsub leaves whole copies to the garbage
      # collector, and touching that much fresh memory takes as long as encoding the props.
      #: (String, String) -> String
      def append_json(html, json)
        return html << json if json.bytesize < SHORT_BYTES && !json.match?(SPECIAL)

        bytes = json.b
        positions = special_positions(bytes) or return html << json.gsub(SPECIAL, ESCAPES)

        start = 0
        positions.each do |position|
          stretch = json.byteslice(start, position - start).to_s
          html << stretch << ESCAPES.fetch(bytes[position].to_s)
          stretch.clear
          start = position + 1
        end
        html << json.byteslice(start..).to_s
      end

      # Nothing when they are so many, as in props that hold HTML, that gsub is faster.
      #: (String) -> Array[Integer]?
      def special_positions(bytes)
        most = bytes.size / 32
        positions = [] #: Array[Integer]
        ESCAPES.each_key do |character|
          position = -1 #: untyped
          positions << position while positions.size <= most && (position = bytes.index(character, position + 1))
        end
        positions.sort! if positions.size <= most
      end
    end
  end
end
