# frozen_string_literal: true

require "connection_pool"

module ReactMount
  module Prerender
    # The built-in renderer: a few Node children of this process, or connections to the HTTP service. Each is started
    # by its first request.
    class Pool
      # A connection costs next to nothing, so no thread should have to wait for one.
      MAX_CONNECTIONS = 64

      #: (Configuration) -> Pool
      def self.for(config)
        url = config.renderer_url
        return new(size: config.renderer_pool_size) { Child.new } unless url

        new(size: MAX_CONNECTIONS) { Connection.new(url, config.renderer_secret) }
      end

      # @rbs @members: untyped
      #: (size: Integer) { () -> (Child | Connection) } -> void
      def initialize(size:, &member)
        @members = ConnectionPool.new(size:, &member)
      end

      #: (Request) -> Reply
      def render(request)
        @members.with(timeout: request.deadline.remaining) { |member| member.render(request) }
      rescue ConnectionPool::TimeoutError
        raise RendererTimeoutError, "every renderer stayed busy. Raise config.react_mount.renderer_pool_size."
      end

      # When none is free, each render in the block queues as usual, against its own deadline.
      #: [T] () { () -> T } -> T
      def hold
        held = false
        @members.with(timeout: 0) do
          held = true
          yield
        end
      rescue ConnectionPool::TimeoutError
        held ? raise : yield
      end

      #: () -> void
      def close = @members.shutdown(&:close)
    end
  end
end
