# frozen_string_literal: true

module ReactMount
  class Island
    # Writes an island that is prerendered: with a hole where the view can go on meanwhile, or else with its HTML.
    class Prerendering
      # @rbs @island: Island
      # @rbs @view: untyped
      # @rbs @page: Page
      # @rbs @slots: Hash[String, String]
      #: (Island, untyped, Page, Hash[String, String]) -> void
      def initialize(island, view, page, slots)
        @island = island
        @view = view
        @page = page
        @slots = slots
      end

      #: () -> String
      def html
        attempt = Prerender::Attempt.for(@island, @slots.keys, @page) { @island.opening }
        return failure(@island.opening) unless attempt

        content = Prerender::Content.new(attempt.request, @island.options, @view, @page)
        holes = Prerender::Holes.current
        return with_hole(holes, attempt, content) if holes && can_wait?(holes, attempt)

        holes&.settle
        reply = attempt.call
        finish(@island.opening, content, reply)
      end

      private

      #: (Prerender::Holes, Prerender::Attempt) -> bool
      def can_wait?(holes, attempt) = @island.options.prerender == true && holes.open_to?(@view) && attempt.can_wait?

      #: (Prerender::Holes, Prerender::Attempt, Prerender::Content) -> String
      def with_hole(holes, attempt, content)
        ending = @island.close(+"", @view, @island.placeholder(@slots))
        hole = Prerender::Hole.new(attempt, @view, ending) { |reply| finish(+"", content, reply) }
        holes.add(hole)
        @island.opening << hole.text
      end

      # Whether the block fits where the component puts it depends on the HTML of the islands in it.
      #: (String, Prerender::Content, Prerender::Reply?) -> String
      def finish(html, content, reply)
        @slots = @slots.transform_values { |slot| Visit.current.fill(slot) } unless @slots.empty?
        return failure(html) unless reply

        content.assemble(reply, @slots)
        @island.close(html << content.attributes, @view, content.html)
      end

      #: (String) -> String
      def failure(html) = @island.close(html, @view, Prerender::Content.failure(@island.options) + @island.placeholder(@slots))
    end
  end
end
