# frozen_string_literal: true

module ReactMount
  module Prerender
    # A prerendered island's inside: its styles, then React's HTML with the block's HTML in it.
    class Content
      HYDRATION_MARKS = %r{<!--(?: |/?\$)-->}

      # The block is work that can be done while Node renders.
      #: (Island, Hash[String, String], untyped, Page) ?{ () -> void } -> Content?
      def self.render(island, slots, view, page, &)
        request = Request.new(name: island.name, props: island.props.json, slots: slots.keys, page:, &)
        reply = Attempt.new(request, page, island.options.cache).call or return

        content = new(island, request, reply)
        content.assemble(slots, view, page)
        content
      rescue ManifestError => e
        ReactMount.raise_or_report(e)
        nil
      end

      #: (String) -> String
      def self.title_in(tag) = tag[%r{>(.*)</title>}m, 1].to_s

      attr_reader :html #: String

      # @rbs @island: Island
      # @rbs @request: Request
      # @rbs @reply: Reply
      #: (Island, Request, Reply) -> void
      def initialize(island, request, reply)
        @island = island
        @request = request
        @reply = reply
        @html = static? ? reply.html.gsub(HYDRATION_MARKS, "") : reply.html
      end

      #: (Hash[String, String], untyped, Page) -> void
      def assemble(slots, view, page)
        @html = (static? ? Slots.inline(@html, slots) : Slots.fill(@html, slots)) unless slots.empty?
        styles = styles(view, page)
        @html = styles + @html unless styles.empty?
        send_to_head(view, page) unless @reply.head.empty?
      end

      #: () -> String
      def attributes
        return "" if static?

        html = %( data-hydrate="t" data-react-id-prefix="#{@request.id_prefix}")
        return html unless ReactMount.config.replay_console && ReactMount.config.strict && @reply.logs.any?

        %(#{html} data-react-console="#{Markup.escape(JSON.generate(@reply.logs))}")
      end

      private

      #: () -> bool
      def static? = @island.options.static?

      # They go in the island because a cached fragment, a frame, a stream or a mail has no say in the head.
      #: (untyped, Page) -> String
      def styles(view, page)
        links = page.styles([@island.name]).map do |file|
          %(<link rel="stylesheet" href="#{Markup.escape(page.asset_base + file)}" crossorigin="anonymous">)
        end
        return "" if links.empty? && @reply.styles.empty?

        nonce = page.nonce unless view.caching?
        marks = " data-react-style#{%( nonce="#{Markup.escape(nonce)}") if nonce}"
        (links + @reply.styles).map { |tag| tag.sub(/\A<\w+/) { |opening| opening + marks } }.join
      end

      #: (untyped, Page) -> void
      def send_to_head(view, page)
        page.head.concat(@reply.head)
        title = @reply.head.find { |tag| tag.start_with?("<title") }
        view.content_for(:title, Content.title_in(title).html_safe) if title && !view.content_for?(:title)
      end
    end
  end
end
