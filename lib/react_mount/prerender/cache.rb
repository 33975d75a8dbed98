# frozen_string_literal: true

module ReactMount
  module Prerender
    # The entry in Rails.cache behind `cache:`. It is a plain array, so that it outlives changes to our classes.
    #
    # Format 1 is the ids' prefix, the HTML, the head and the styles. Format 2 adds whether the slots are marked, and the
    # keys of the context that were read. It has keys of its own, since a release that is rolled back to can't read it.
    class Cache
      FORMAT = 2

      # @rbs @request: Request
      # @rbs @options: Hash[Symbol, untyped]
      #: (Request, Hash[Symbol, untyped]) -> void
      def initialize(request, options)
        @request = request
        @options = options
      end

      # Yields when there is no entry. Nothing is stored for a block that gives nothing.
      #: () { () -> Reply? } -> Reply?
      def fetch
        fresh = released = nil #: untyped
        stored = Rails.cache.fetch(@request.cache_key(FORMAT), **@options, skip_nil: true) do
          released = Rails.cache.read(@request.cache_key(1), @options) unless @options[:force]
          fresh = yield unless released
          fresh && [@request.id_prefix, fresh.html, fresh.head, fresh.styles, fresh.marked, fresh.context_read]
        end
        fresh || (stored || released)&.then { |entry| revive(entry) }
      end

      private

      # The same entry may be on a page twice, so it takes this island's ids. Their prefix was random, and was picked
      # after the props were given, so no user's text holds it.
      #: (untyped) -> Reply
      def revive(entry)
        prefix, html, head, styles, marked, context_read = entry
        renamed = ->(text) { text.gsub(prefix, @request.id_prefix) }
        Reply.new(html: renamed.call(html), head: head.map(&renamed), styles: styles.map(&renamed))
             .with_facts(marked:, context_read:)
      end
    end
  end
end
