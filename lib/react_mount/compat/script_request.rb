# frozen_string_literal: true

module ReactMount
  module Compat
    # A request for Node, with what react-rails' renderers may change in it or add to it.
    class ScriptRequest < Prerender::Request
      # js/compat/render-hooks.ts describes `scripts`.
      attr_accessor :scripts #: Hash[Symbol, untyped]

      # Inside the helper it follows the core's request. Outside, the caller writes the element, so nothing would tell
      # the browser of a prefix for ids.
      #: (String, String) -> void
      def initialize(name, props)
        call = Call.current
        asked = call&.request
        super(name:, props:, slots: asked&.slots || [], page: Page.for(call&.view || Call.spare_view))
        @id_prefix = asked&.id_prefix || ""
        @scripts = {}
      end

      #: () -> String
      def to_frame
        return super if scripts.empty?

        header, body = Prerender::Frame.decode(super)
        Prerender::Frame.encode(JSON.generate(header.merge("scripts" => scripts)), body)
      end
    end
  end
end
