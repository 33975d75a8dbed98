# frozen_string_literal: true

module ReactMount
  module Compat
    # One renderer's Node process, with the methods of the ExecJS context that it stands for.
    class ScriptContext
      # Apps make renderers of their own and drop them, as ExecJS allowed. A finalizer may take no lock, so a thread does.
      #: (untyped) -> ^(Integer) -> void
      def self.closer(node)
        lambda do |_id|
          Thread.new { node.close }
        rescue ThreadError
          # Ruby is exiting, which ends Node too.
        end
      end

      # @rbs @setup: Array[Hash[Symbol, untyped]]
      # @rbs @ready: bool
      # @rbs @node: untyped
      #: (String?) -> void
      def initialize(code)
        @setup = code.present? ? [{ source: code, global: true }] : []
        @ready = false
        @node = Prerender::Pool.for(ReactMount.config, size: 1)
        ObjectSpace.define_finalizer(self, ScriptContext.closer(@node))
      end

      # Runs the body of a function, and returns its result by way of JSON.
      #
      #   context.exec("Store.reset(); return Store.size") # => 0
      #: (String, ?untyped) -> untyped
      def exec(source, _options = nil)
        # Node is replaced after a crash or an edit, and the next one needs what the renderer's initialize did.
        reply = ask(ScriptRequest.new("", "{}"), run: source, keep: !@ready)
        log(reply, "react_mount")
        raise reply.error if reply.error

        @setup << { source:, global: false } unless @ready
        JSON.parse(reply.html, max_nesting: false).first
      end

      #: (String, ?untyped) -> untyped
      def eval(source, _options = nil) = source.blank? ? nil : exec("return eval(#{"(#{source}\n)".to_json})")

      #   context.call("Store.add", 1, 2)
      #: (String, *untyped) -> untyped
      def call(function, *arguments) = exec("return (#{function})(...#{arguments.to_json})")

      #: (ScriptRequest, before: untyped, after: untyped) -> Prerender::Reply
      def render(request, before:, after:) = ask(request, before: before.presence, after: after.presence)

      #: (Prerender::Reply, untyped) -> void
      def log(reply, label) = reply.logs.each { |line| ReactMount.logger&.info("[#{label}] #{line.last}") }

      # The renderer's initialize has ended.
      #: () -> void
      def ready!
        @ready = true
      end

      #: (String, Array[String] | true) -> Array[Thread]
      def warm(build, names) = @node.warm(build, names)

      #: () -> void
      def close = @node.close

      private

      #: (ScriptRequest, **untyped) -> Prerender::Reply
      def ask(request, **scripts)
        request.scripts = { setup: @setup.presence, **scripts }.compact
        check_support if request.scripts.any?
        (ReactMount.config.renderer || @node).render(request)
      end

      #: () -> void
      def check_support
        config = ReactMount.config #: untyped
        return if config.builds? && !config.renderer

        raise ConfigurationError, "A server_renderer's own JavaScript runs only in the renderer that react_mount " \
                                  "builds. With your own bundle or renderer, move that code into it."
      end
    end
  end
end
