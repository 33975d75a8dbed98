# frozen_string_literal: true

module ReactMount
  module Prerender
    # Looks after the children that no request has. A thread sees each through its start, or through the requests that
    # a page gave up on or has yet to come back for. Call it with the lock held.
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

      # Ends the idle children that have died, or are of another build.
      #: (String) -> void
      def follow(build)
        raise RendererError, "the renderers were reset." if @closed

        roster.follow(build).times { replace }
      end

      #: () -> void
      def replace
        start unless @closed
      rescue RendererError
        # The next request that needs a child tries again, and says why.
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

      # `keep` says that the child is held.
      #: (untyped, keep: bool) -> void
      def take_back(place, keep:)
        if place.child.busy? then finish(place)
        elsif !keep || !place.child.trusted? then settle(place)
        end
        @changed.broadcast
      end

      # Whether a page is waiting for a child.
      #: () -> bool
      def awaited? = @waiting.positive?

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

      # A failure is for the page to report, unless it has stopped listening without doing so.
      #: (untyped) -> Thread
      def finish(place)
        child = place.child
        in_background(place, -> { drain(child) }) do
          request = child.request
          next if !request&.answer || request.blamed || !request.batch.closed?

          Prerender.breaker.failed(request.name)
          report("#{request.name} could not be prerendered", request.answer)
        end
      end

      #: (untyped) -> nil
      def drain(child)
        child.drain do |request|
          log(request.answer) if request.batch.closed?
          @lock.synchronize { @changed.broadcast }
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
        log(work.call)
        nil
      rescue StandardError => e
        e.is_a?(RendererError) ? e : RendererError.new("the renderer raised #{e.class}.")
      end

      #: (untyped) -> void
      def log(answer) = (answer.logs.each { |line| Log.info(line.last) } if answer.is_a?(Reply))

      # Makes a child idle, or replaces it at once, so that its successor is ready before it is needed.
      #: (untyped, ?broken: bool) -> void
      def settle(place, broken: false)
        child = place.child
        roster.preload(child.take_used)
        if child.trusted? && !broken && !@closed
          place.user = nil
        else
          roster.remove(place)
          replace if child.name
        end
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
