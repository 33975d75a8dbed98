# frozen_string_literal: true

module ReactMount
  module Prerender
    # The entry in Rails.cache behind `cache:`. It is a plain array, so that it outlives changes to our classes.
    #
    # Format 1 is the ids' prefix, the HTML, the head and the styles. Format 2 adds whether the slots are marked, and the
    # keys of the context that were read. It has keys of its own, since a release that is rolled back to can't read it.
    class Cache
      FORMAT = 2
      FOR_WRITING = %i[expires_in expires_at compress compress_threshold skip_nil unless_exist].freeze #: Array[Symbol]

      class << self
        # Reads several islands' entries at once. What they then render waits for `write`.
        #: (Array[Cache]) -> void
        def read(caches)
          caches.group_by { |cache| cache.options.except(*FOR_WRITING) }.each do |options, group|
            entries = Rails.cache.read_multi(*group.flat_map { |cache| [cache.key, cache.released_key] }.uniq, options)
            group.each { |cache| cache.entries = entries }
          end
        end

        #: (Array[Cache]) -> void
        def write(caches)
          caches.select(&:fresh).group_by(&:options).each do |options, group|
            Rails.cache.write_multi(group.to_h { |cache| [cache.key, cache.fresh] }, options)
          end
        end
      end

      attr_reader :options #: Hash[Symbol, untyped]
      # The entry that was made here.
      attr_reader :fresh #: Array[untyped]?
      # What was read for the page, by key. Islands that have one key share the first's render through it.
      attr_writer :entries #: Hash[String, untyped]?

      # @rbs @request: Request
      # @rbs @key: String?
      # @rbs @released_key: String?
      #: (Request, Hash[Symbol, untyped]) -> void
      def initialize(request, options)
        @request = request
        @options = options
      end

      #: () -> String
      def key = @key ||= @request.cache_key(FORMAT)

      #: () -> String
      def released_key = @released_key ||= @request.cache_key(1)

      # Only `fetch` knows these two options.
      #: () -> bool
      def joint? = !options[:force] && !options[:race_condition_ttl]

      # Whether this island is the page's first to need a render for its key.
      #: () -> bool
      def claim?
        entries = @entries
        return false if !entries || entries.key?(key) || entries[released_key]

        entries[key] = nil
        true
      end

      # Yields when there is no entry. Nothing is stored for a block that gives nothing.
      #: () { () -> Reply? } -> Reply?
      def fetch(&)
        entries = @entries or return fetch_alone(&)
        found = entries[key] || entries[released_key]
        found ? revive(found) : yield&.tap { |reply| @fresh = entries[key] = entry_of(reply) }
      end

      private

      #: () { () -> Reply? } -> Reply?
      def fetch_alone
        reply = released = nil #: untyped
        stored = Rails.cache.fetch(key, **options, skip_nil: true) do
          released = Rails.cache.read(released_key, options) unless options[:force]
          reply = yield unless released
          reply && entry_of(reply)
        end
        reply || (stored || released)&.then { |entry| revive(entry) }
      end

      #: (Reply) -> Array[untyped]
      def entry_of(reply) = [@request.id_prefix, reply.html, reply.head, reply.styles, reply.marked, reply.context_read]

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
