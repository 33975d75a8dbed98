# frozen_string_literal: true

module ReactMount
  module Prerender
    # The tags that style a prerendered island. They are written inside it, because a cached fragment, a frame, a stream
    # or a mail has no say in the head. js/client/styles.ts gives the page's nonce to those that arrive without it.
    class Styles
      # @rbs @view: untyped
      # @rbs @page: Page
      # @rbs @static: bool
      #: (untyped, Page, static: bool) -> void
      def initialize(view, page, static:)
        @view = view
        @page = page
        @static = static
      end

      # `collected` are the tags that came from the render.
      #: (String, Array[String]) -> String
      def html(name, collected)
        links = @page.styles([name]).map do |file|
          %(<link rel="stylesheet" href="#{Markup.escape(@page.asset_base + file)}" crossorigin="anonymous">)
        end
        return "" if links.empty? && collected.empty?

        nonce = Visit.current.nonce
        (links + collected).map do |tag|
          marked = tag.sub(/\A<\w+/) { |opening| "#{opening} data-react-style #{Markup::MARK}#{nonce.attribute}" }
          held_back?(tag, nonce) ? nonce.inert(marked) : marked
        end.join
      end

      private

      # A static island may be on its way to a mail or a PDF, where no script would bring an inert tag to life.
      #: (String, Nonce) -> bool
      def held_back?(tag, nonce) = (!@static || @view.caching?) && nonce.needed_by?(tag)
    end
  end
end
