# frozen_string_literal: true

module ReactMount
  module Prerender
    # A prerendered island's inside: its styles, then React's HTML with the block's HTML in it.
    class Content
      # Stands in an island whose prerender failed, and keeps it out of Rails' caches, where it would outlast the
      # failure. A rolling deploy makes renders fail just when every key is new.
      FAILED = "<!--not prerendered-->"

      class << self
        # The block is work that can be done while Node renders.
        #: (Island, Hash[String, String], untyped, Page) ?{ () -> void } -> Content?
        def render(island, slots, view, page, &)
          options = island.options
          request = Request.new(name: island.name, props: island.props.json, slots: slots.keys, page:,
                                static: options.static?, &)
          reply = Attempt.new(request, page, options.cache).call or return

          new(request, reply).tap { |content| content.assemble(slots, view, page) }
        rescue ManifestError => e
          ReactMount.raise_or_report(e)
          nil
        end

        #: (IslandOptions) -> String
        def failure(options)
          Visit.current.incomplete! if options.static?
          Visit.current.withhold(FAILED)
        end

        #: (String) -> String
        def title_in(tag) = tag[%r{>(.*)</title>}m, 1].to_s
      end

      attr_reader :html #: String

      # @rbs @request: Request
      # @rbs @reply: Reply
      # @rbs @personal: bool
      #: (Request, Reply) -> void
      def initialize(request, reply)
        @request = request
        @reply = reply
        @html = reply.html
        @personal = false
      end

      #: (Hash[String, String], untyped, Page) -> void
      def assemble(slots, view, page)
        fill(slots) unless slots.empty?
        styles = Styles.new(view, page, static: @request.static?).html(@request.name, @reply.styles)
        @html = styles + @html unless styles.empty?
        send_to_head(view, page) unless @reply.head.empty?
        note_context(page.context)
      end

      #: () -> String
      def attributes
        html = @personal ? " #{ContextUse::ATTRIBUTE}" : ""
        return html if @request.static?

        html += %( data-hydrate="t" data-react-id-prefix="#{@request.id_prefix}")
        return html unless ReactMount.config.replay_console && ReactMount.config.strict && @reply.logs.any?

        %(#{html} data-react-console="#{Markup.escape(JSON.generate(@reply.logs))}")
      end

      private

      #: (Hash[String, String]) -> void
      def fill(slots)
        parts = Slots.new(@html, (@request.id_prefix if @reply.marked))
        @html = @request.static? ? parts.inline(slots) : parts.fill(slots)
      end

      #: (Props) -> void
      def note_context(context)
        keys = @reply.context_read
        visit = Visit.current
        return if keys == false || (keys.nil? && context.empty?) || !visit.personal?

        visit.context_use.note(context, keys || nil)
        @personal = !keys || keys.any?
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
