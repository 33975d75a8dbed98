# frozen_string_literal: true

module ReactMount
  module Compat
    # A request for Node, with what react-rails' renderers may change in it or add to it.
    class ScriptRequest < Prerender::Request
      # js/compat/render-hooks.ts describes `scripts`.
      attr_accessor :scripts #: Hash[Symbol, untyped]

      # Inside the helper it follows the core's request. Outside, the caller writes the element, so nothing would tell
      # the browser of a prefix for ids.
      # @rbs @asked: Prerender::Request?
      #: (String, String, ?static: bool) -> void
      def initialize(name, props, static: false)
        call = Call.current
        asked = @asked = call&.request
        super(name:, props:, slots: asked&.slots || [], page: Page.for(call&.view || Call.spare_view),
              static: static || asked&.static? || false)
        @id_prefix = asked&.id_prefix || ""
        @tag = asked&.tag
        @scripts = {}
      end

      # Outside the helper there is nothing to fall back on.
      #: () -> bool
      def patient? = !@asked || super

      private

      #: () -> Hash[Symbol, untyped]
      def header = scripts.empty? ? super : super.merge(scripts:)
    end
  end
end
