# frozen_string_literal: true

module ReactMount
  module Prerender
    # The built-in renderer: a few Node children of this process. A request gets only a child that is ready, and a page
    # that gives up waiting ends none.
    class Children
      # A page went without a prerender, though nothing is wrong.
      class Starting < RendererError; end

      BUSY = "every renderer stayed busy. Raise config.react_mount.renderer_pool_size."

      # @rbs @size: Integer
      # @rbs @lock: Mutex
      # @rbs @keeper: Keeper
      # @rbs @hold_key: Symbol
      #: (Integer) -> void
      def initialize(size)
        @size = size
        @lock = Mutex.new
        @keeper = Keeper.new(size, @lock)
        @hold_key = :"react_mount_hold_#{object_id}"
      end

      #: (Request) -> Reply
      def render(request)
        user = Thread.current[@hold_key] || request
        child = locked { acquire(request, user) }
        blamed = false
        child.render(request) or raise((blamed = child.slow?) ? request.deadline.missed : starting)
      ensure
        release(user, blamed:, keep: !user.equal?(request))
      end

      # The first child that the block uses stays with it.
      #: [T] () { () -> T } -> T
      def hold
        outer = Thread.current[@hold_key]
        user = Thread.current[@hold_key] = outer || Object.new
        yield
      ensure
        Thread.current[@hold_key] = outer
        release(user) unless outer
      end

      # Starts every child, and returns the threads that wait for them.
      #: (String, Array[String] | true) -> Array[Thread]
      def warm(build, names)
        locked do
          roster.follow(build)
          roster.preload(names)
          Array.new(@size) { @keeper.start(ahead: true) if roster.room? }.compact
        end
      end

      #: () -> void
      def close = locked { @keeper.close }

      private

      #: () -> Roster
      def roster = @keeper.roster

      # After a fork, the children are still the parent's, and its threads are gone.
      #: [T] () { () -> T } -> T
      def locked
        @lock.synchronize do
          @keeper = Keeper.new(@size, @lock).tap { roster.clear } unless @keeper.pid == Process.pid
          yield
        end
      end

      #: (Request, untyped) -> Child
      def acquire(request, user)
        # A child that is held has to pass the same checks as the others.
        held = roster.used_by(user)&.tap { |place| place.user = nil }
        failure = nil #: RendererError?
        loop do
          @keeper.follow(request.build)
          place = roster.idle_for(request.name, held)
          return place.tap { place.user = user }.child if place

          @keeper.start if !failure && roster.wanting?(request.name)
          wait(request, failure)
          failure = @keeper.failure
        end
      end

      #: (Request, RendererError?) -> void
      def wait(request, failure)
        deadline = request.deadline
        if roster.importing_any? && request.patient?
          @keeper.wait(nil)
          deadline.restart
        elsif roster.rendering? then @keeper.wait(deadline.left) or raise RendererTimeoutError, BUSY
        elsif failure then raise failure.dup
        else @keeper.wait(request.static? ? deadline.left : [deadline.left, roster.grace].min) or raise starting
        end
      end

      #: () -> Starting
      def starting = Starting.new("Node is still starting, or importing a component.")

      #: (untyped, ?blamed: bool?, ?keep: bool) -> void
      def release(user, blamed: false, keep: false)
        Thread.handle_interrupt(Object => :never) do
          locked { roster.used_by(user)&.then { |place| @keeper.take_back(place, blamed:, keep:) } }
        end
      end
    end
  end
end
