# frozen_string_literal: true

module ReactMount
  module Prerender
    # Puts the block's HTML into React's.
    module Slots
      # The renderer leaves this where the component rendered a slot.
      MARKER = %r{<slot><slot data-react-slot="(\w+)"></slot></slot>}

      BLOCK_TAGS = "address|article|aside|blockquote|details|dialog|div|d[dlt]|fieldset|figure|footer|form|h[1-6r]|" \
                   "header|hgroup|li|main|menu|nav|[ou]l|p|pre|search|section|table"

      # What the HTML parser won't keep inside each of these elements.
      CANNOT_HOLD = { "p" => BLOCK_TAGS, "a" => "a", "button" => "button", "form" => "form" }
                    .transform_values { |tags| /<(?:#{tags})[\s>]/i }.freeze #: Hash[String, Regexp]

      class << self
        # For HTML that nothing will hydrate.
        #: (String, Hash[String, String]) -> String
        def inline(html, slots) = html.gsub(MARKER) { slots[Regexp.last_match(1).to_s].to_s }

        # A slot that the component didn't render follows hidden. One that the parser would break up follows in view.
        # The driver moves either to its place.
        #: (String, Hash[String, String]) -> String
        def fill(html, slots)
          unused = slots.dup
          displaced = +""
          filled = html.gsub(MARKER) do
            name = Regexp.last_match(1).to_s
            before = Regexp.last_match&.pre_match.to_s
            slot = unused.delete(name)&.then { |content| Markup.slot(name, content) }.to_s
            next "<slot>#{slot}</slot>" if fits?(slot, before)

            displaced << slot
            "<slot></slot>"
          end
          filled + displaced + unused.map { |name, content| Markup.slot(name, content, hidden: true) }.join
        end

        private

        # React closes every element that it opens.
        #: (String, String) -> bool
        def fits?(slot, before)
          CANNOT_HOLD.none? do |parent, child|
            slot.match?(child) && (before.rindex(/<#{parent}[ >]/) || -1) > (before.rindex("</#{parent}>") || -1)
          end
        end
      end
    end
  end
end
