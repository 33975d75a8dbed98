# frozen_string_literal: true

module ReactMount
  module Prerender
    # The tags that style a prerendered island. They are written inside it, because a cached fragment, a frame, a stream
    # or a mail has no say in the head. js/client/styles.ts gives the page's nonce to those that arrive without it.
    class Styles
      # Inside these, a <link> or a <style> isn't HTML's, or is dropped.
      FOREIGN = %w[svg math select].freeze #: Array[String]

      # The tags as they have to follow an island of this element. Nothing if they can be inside it.
      #: (String, String) -> String?
      def self.outside(tag, html)
        return html if FOREIGN.include?(tag.downcase)

        "<foreignObject>#{html}</foreignObject>" if Request::SVG_TAGS.include?(tag)
      end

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
        links = @page.styles_of(name).map do |file|
          %(<link rel="stylesheet" href="#{Markup.escape(@page.asset_base + file)}" crossorigin="anonymous">)
        end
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
