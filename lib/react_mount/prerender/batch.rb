# frozen_string_literal: true

module ReactMount
  module Prerender
    # Requests of one page, which go to the built-in renderer ahead of the page's need for their replies. Each gets its
    # `answer` from whichever thread reads it.
    class Batch
      # A write costs as much as a small island, so requests that follow each other closely are written together. The
      # first goes at once, and the pause after each write is twice the last, since Node has more and more to do.
      FIRST_PAUSE = 0.0001
      LONGEST_PAUSE = 0.002

      attr_reader :renderer #: Children | Pool
      # In order. A renderer takes requests from the front, and puts back there any that it can't answer.
      attr_reader :unsent #: Array[Request]

      # @rbs @pause: Float
      # @rbs @due: Float
      # @rbs @collector: Fiber?
      # @rbs @closed: bool
      #: (Children | Pool) -> void
      def initialize(renderer)
        @renderer = renderer
        @unsent = []
        @pause = FIRST_PAUSE
        @due = 0.0
        @closed = false
      end

      #: (Request) -> self
      def add(request)
        request.batch = self
        @unsent << request
        self
      end

      # Sends what has been added, if that is worth a write. It never waits.
      #: () -> void
      def offer
        return if Clock.now < @due

        renderer.send_ahead(self)
        @due = Clock.now + @pause
        @pause = [@pause * 2, LONGEST_PAUSE].min
      end

      # From now on the page does nothing but take the replies.
      #: () -> void
      def collect!
        @collector = Fiber.current
      end

      # Whether no one else is reading the replies, as while the view goes on.
      #: () -> bool
      def unattended? = @collector.nil? || @collector.equal?(Fiber.current)

      #: (Request) -> void
      def withdraw(request) = unsent.delete(request)

      # Gives up any replies that are still to come.
      #: () -> void
      def close
        @closed = true
        renderer.dismiss(self)
      end

      #: () -> bool
      def closed? = @closed
    end
  end
end
