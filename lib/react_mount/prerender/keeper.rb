# frozen_string_literal: true

module ReactMount
  module Prerender
    # Looks after the children that no request has. A thread sees each through its start, or through the import or the
    # render that a page gave up on. Call it with the lock held.
    class Keeper
      attr_reader :roster #: Roster
      attr_reader :pid #: Integer
      # Why the latest start failed, if it did.
      attr_reader :failure #: RendererError?

      # @rbs @lock: Mutex
      # @rbs @changed: Thread::ConditionVariable
      # @rbs @closed: bool
      # @rbs @waiting: Integer
      #: (Integer, Mutex) -> void
      def initialize(size, lock)
        @lock = lock
        @changed = Thread::ConditionVariable.new
        @roster = Roster.new(size)
        @pid = Process.pid
        @closed = false
        @waiting = 0
      end

      # Makes sure that every idle child is alive and of this build.
      #: (String) -> void
      def follow(build)
        raise RendererError, "the renderers were reset." if @closed

        roster.follow(build).times { replace }
      end

      #: (?ahead: bool) -> Thread
      def start(ahead: false)
        Thread.handle_interrupt(Object => :never) do
          @failure = nil
          place = roster.add(ahead:)
          began = Clock.now
          in_background(place, -> { place.child.start }) do |error|
            roster.start_seconds = Clock.now - began
            @failure = error
            report("The renderer could not start", error) if error && @waiting.zero?
          end
        end
      end

      # `blamed` says that a page has reported this render as too slow, and `keep` that the child is held.
      #: (untyped, blamed: bool?, keep: bool) -> void
      def take_back(place, blamed:, keep:)
        child = place.child
        if child.trusted? && child.working? then finish(place, blamed)
        elsif !keep || !child.trusted? then settle(place)
        end
        @changed.broadcast
      end

      # Sleeps until something has changed, or for so long. Gives nothing when there is no time to wait.
      #: (Float?) -> untyped
      def wait(seconds)
        @waiting += 1
        @changed.wait(@lock, seconds) || true unless seconds&.zero?
      ensure
        @waiting -= 1
      end

      #: () -> void
      def close
        @closed = true
        roster.clear
        @changed.broadcast
      end

      private

      #: (untyped, bool?) -> Thread
      def finish(place, blamed)
        name = place.child.name
        in_background(place, -> { place.child.await }) do |error|
          next if blamed || !error

          Prerender.breaker.failed(name)
          report("#{name} could not be prerendered", error)
        end
      end

      # Yields any failure, under the lock. A thread starts with its maker's mask, which would hold up Ruby's exit.
      #: (untyped, ^() -> Reply?) { (RendererError?) -> void } -> Thread
      def in_background(place, work)
        place.user = :background
        Thread.new do
          Thread.current.name = "react_mount"
          error = Thread.handle_interrupt(Object => :immediate) { attempt(work) }
          @lock.synchronize do
            yield error unless @closed
          ensure
            settle(place, broken: !error.nil?)
            @changed.broadcast
          end
        end
      end

      #: (^() -> Reply?) -> RendererError?
      def attempt(work)
        work.call&.logs&.each { |line| Log.info(line.last) }
        nil
      rescue StandardError => e
        e.is_a?(RendererError) ? e : RendererError.new("the renderer raised #{e.class}.")
      end

      # Makes a child idle, or replaces it at once, so that its successor is ready before it is needed.
      #: (untyped, ?broken: bool) -> void
      def settle(place, broken: false)
        child = place.child
        if child.trusted? && !broken && !@closed
          roster.preload([child.name]) if child.name
          place.user = nil
        else
          roster.remove(place)
          replace if child.name
        end
      end

      #: () -> void
      def replace
        start unless @closed
      rescue RendererError
        # The next request that needs a child tries again, and says why.
      end

      # The app's subscribers may be slow, and must not hold up the pages that are waiting for the lock.
      #: (String, RendererError) -> void
      def report(what, error)
        Thread.new do
          Thread.handle_interrupt(Object => :immediate) { ReactMount.report(error.exception("#{what}: #{error.message}")) }
        end
      end
    end
  end
end
