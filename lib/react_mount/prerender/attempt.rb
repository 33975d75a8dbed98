# frozen_string_literal: true

module ReactMount
  module Prerender
    # One try at prerendering an island, through the cache. Every failure ends here.
    class Attempt
      LOG_LEVELS = %w[debug info warn error].freeze #: Array[String]

      # @rbs @request: Request
      # @rbs @page: Page
      # @rbs @cache: Hash[Symbol, untyped]?
      #: (Request, Page, Hash[Symbol, untyped]?) -> void
      def initialize(request, page, cache)
        @request = request
        @page = page
        @cache = cache
      end

      # Returns nothing when the browser has to do the rendering.
      #: () -> Reply?
      def call
        Timing.measure do
          ActiveSupport::Notifications.instrument("prerender.react_mount", component: @request.name) do |event|
            event[:outcome] = :failed
            cache = @cache
            reply = cache ? Cache.new(@request, cache).fetch { render(event) } : render(event)
            event[:outcome] = :cached if reply && event[:outcome] == :failed
            reply
          end
        end
      rescue PrerenderError => e
        report(e)
      end

      private

      #: (Hash[Symbol, untyped]) -> Reply?
      def render(event)
        if paused?
          event[:outcome] = :skipped
          return
        end

        reply = ask_renderer
        event[:outcome] = :rendered
        reply
      rescue Children::Starting => e
        event[:outcome] = :skipped
        go_without(e)
      end

      # A start is no failure of the renderer's, but a static island has lost its content by it.
      #: (Children::Starting) -> nil
      def go_without(error)
        @page.renderer_failed = true if @request.static? || @request.deadline.half_gone?
        message = "#{@request.name} was not prerendered: #{error.message}"
        @request.static? ? ReactMount.report(RendererError.new(message)) : Log.info(message)
        nil
      end

      #: () -> bool
      def paused? = !ReactMount.config.strict && (@page.renderer_failed || !Prerender.breaker.allow?(@request.name))

      #: () -> Reply
      def ask_renderer
        reply = Prerender.renderer.render(@request)
        reply.logs.each { |level, text| log(level, text) }
        Prerender.breaker.succeeded(@request.name) unless reply.error.is_a?(RendererError)
        reply.error ? raise(reply.error) : reply
      rescue *foreign_errors => e
        raise e.is_a?(Error) ? e : RendererError.new("the renderer raised #{e.class}.")
      end

      # Errors of an app's own renderer are ours to handle. Under the built-in one, any other is an interruption, such
      # as Timeout's, which must go on up.
      #: () -> Array[untyped]
      def foreign_errors = ReactMount.config.renderer ? [StandardError] : []

      #: (String, String) -> void
      def log(level, text)
        ReactMount.logger&.public_send(LOG_LEVELS.include?(level) ? level : "info", "[#{@request.name}] #{text}")
      end

      # What a component throws may quote its props, so the log gets only our own words.
      #: (PrerenderError) -> nil
      def report(error)
        if error.is_a?(RendererError)
          @page.renderer_failed = true
          Prerender.breaker.failed(@request.name)
        end
        named = error.exception("#{@request.name} could not be prerendered: #{error.message}")
        summary = error.is_a?(RendererError) ? named.message : "#{@request.name} could not be prerendered: it threw."
        ReactMount.raise_or_report(named, log: summary)
        nil
      end
    end
  end
end
