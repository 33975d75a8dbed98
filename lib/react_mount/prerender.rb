# frozen_string_literal: true

module ReactMount
  # Renders components on the server. A renderer is anything with this method:
  #
  #   def render(request) # a Prerender::Request
  #     Prerender::Reply.new(html: "<p>Hello</p>")
  #   end
  module Prerender
    extend ActiveSupport::Autoload

    # @rbs!
    #   interface _Renderer
    #     def render: (Request) -> Reply
    #   end

    autoload :Attempt
    autoload :Breaker
    autoload :Child
    autoload :Command
    autoload :Connection
    autoload :Content
    autoload :Deadline
    autoload :Fragments
    autoload :Frame
    autoload :NodeProcess
    autoload :Pool
    autoload :Reply
    autoload :Request
    autoload :Slots
    autoload :Timing

    LOCK = Mutex.new #: Mutex
    private_constant :LOCK

    class << self
      # @rbs self.@pool: Pool?
      # @rbs self.@breaker: Breaker?

      #: () -> untyped
      def renderer = ReactMount.config.renderer || @pool || LOCK.synchronize { @pool ||= Pool.for(ReactMount.config) }

      #: () -> Breaker
      def breaker = @breaker || LOCK.synchronize { @breaker ||= Breaker.new }

      #: [T] () { () -> T } -> T
      def hold(&)
        renderer.respond_to?(:hold) ? renderer.hold(&) : yield
      end

      # Ends this process's renderers and forgets their failures. The next prerender starts afresh.
      #: () -> void
      def reset
        LOCK.synchronize do
          @pool&.close
          @pool = @breaker = nil
        end
      end
    end
  end
end
