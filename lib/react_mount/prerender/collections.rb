# frozen_string_literal: true

require "delegate"

module ReactMount
  module Prerender
    # Does for `render collection:, cached: true` what Fragments does for `cache`. Action View's collection renderer
    # writes to the store itself.
    # @rbs module-self _CollectionRenderer
    module Collections
      # A cache store that drops any entry with a failed prerender in it.
      class Store < SimpleDelegator
        # Rails 7.0 writes entries one by one.
        #: (untyped, untyped, *untyped, **untyped) -> untyped
        def write(key, html, *rest, **options) = failed?(html) || __getobj__.write(key, html, *rest, **options)

        #: (Hash[untyped, untyped], *untyped, **untyped) -> untyped
        def write_multi(entries, *rest, **options)
          whole = entries.reject { |_, html| failed?(html) }
          __getobj__.write_multi(whole, *rest, **options) unless whole.empty?
        end

        private

        # Jbuilder's entries are hashes.
        #: (untyped) -> bool
        def failed?(html) = html.respond_to?(:to_str) && html.to_str.include?(Fragments::FAILED)
      end

      #: () -> Store
      def collection_cache = Store.new(super)
    end
  end
end
