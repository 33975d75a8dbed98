# frozen_string_literal: true

module ReactMount
  module Prerender
    # The time that one prerender has left, for the queue, Node's start and the render together.
    class Deadline
      # @rbs @seconds: Float
      # @rbs @at: Float
      #: (Integer | Float) -> void
      def initialize(seconds)
        @seconds = seconds.to_f
        @at = Clock.now + @seconds
      end

      # Raises when there is none.
      #: () -> Float
      def remaining
        left = @at - Clock.now
        left.positive? ? left : raise(missed)
      end

      #: () -> RendererTimeoutError
      def missed
        seconds = format("%g", @seconds)
        RendererTimeoutError.new("there was no reply in #{seconds} s. Look for an endless loop or a promise " \
                                 "that never settles, or raise config.react_mount.prerender_timeout.")
      end
    end
  end
end
