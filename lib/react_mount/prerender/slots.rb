# frozen_string_literal: true

module ReactMount
  module Prerender
    # React's HTML in parts, cut where the component rendered a slot, so that the block's HTML can go between them.
    class Slots
      # What an app's own renderer leaves, and what the first release did. A user's text can look the same.
      FIXED_MARKER = %r{(<slot><slot data-react-slot="(\w+)"(?: data-for="\w*")?></slot></slot>)}
      MARKER_START = '<slot><slot data-react-slot="'

      BLOCK_TAGS = "address|article|aside|blockquote|details|dialog|div|d[dlt]|fieldset|figure|footer|form|h[1-6r]|" \
                   "header|hgroup|li|main|menu|nav|[ou]l|p|pre|search|section|table"

      # What the HTML parser won't keep inside each of these elements.
      CANNOT_HOLD = { "p" => BLOCK_TAGS, "a" => "a", "button" => "button", "form" => "form" }
                    .transform_values { |tags| /<(?:#{tags})[\s>]/i }.freeze #: Hash[String, Regexp]
      OPENING = CANNOT_HOLD.keys.to_h { |tag| [tag, /<#{tag}[\s>]/i] }.freeze #: Hash[String, Regexp]

      # @rbs @parts: Array[String]
      # @rbs @names: Array[String]
      # @rbs @parents: Array[Array[String]?]?
      # `prefix` is the random text that this render's markers carry, if they carry any.
      #: (String, String?) -> void
      def initialize(html, prefix)
        @parts, @names = prefix ? cut(html, prefix) : HtmlProbe.cut(html, FIXED_MARKER)
      end

      # For HTML that nothing will hydrate.
      #: (Hash[String, String]) -> String
      def inline(slots) = join { |name| slots[name].to_s }

      # A slot that the component didn't render follows hidden. One that the parser would break up follows in view.
      # The driver moves either to its place.
      #: (Hash[String, String]) -> String
      def fill(slots)
        unused = slots.dup
        displaced = +""
        filled = join do |name, index|
          slot = unused.delete(name)&.then { |content| Markup.slot(name, content) }.to_s
          next "<slot>#{slot}</slot>" if fits?(slot, index)

          displaced << slot
          "<slot></slot>"
        end
        filled + displaced + unused.map { |name, content| Markup.slot(name, content, hidden: true) }.join
      end

      private

      #: (String, String) -> [Array[String], Array[String]]
      def cut(html, prefix)
        *marked, last = html.split(%(" data-for="#{prefix}"></slot></slot>), -1)
        pieces = marked.map { |text| text.rpartition(MARKER_START) }
        [[*pieces.map(&:first), last.to_s], pieces.map(&:last)]
      end

      #: () { (String, Integer) -> String } -> String
      def join(&block) = @parts.zip(@names.map.with_index(&block)).join

      # Parsing is slow, so it is left until a search has shown that there may be trouble.
      #: (String, Integer) -> bool
      def fits?(slot, index)
        CANNOT_HOLD.none? do |parent, child|
          slot.match?(child) && @parts.first(index + 1).any?(OPENING.fetch(parent)) &&
            (@parents ||= HtmlProbe.gaps(@parts))[index]&.include?(parent)
        end
      end
    end
  end
end
