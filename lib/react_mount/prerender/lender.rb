# frozen_string_literal: true

module ReactMount
  module Prerender
    # Finds a child for a batch, and gives it the batch's requests. It never waits, and is called under the lock.
    #
    # A child that a view has sent requests to is only lent. Whoever needs it meanwhile has its replies read for the
    # view, and so waits for Node's work and never for the view's.
    class Lender
      # @rbs @keeper: Keeper
      # @rbs @roster: Roster
      #: (Keeper) -> void
      def initialize(keeper)
        @keeper = keeper
        @roster = keeper.roster
      end

      # Sends a batch's requests on, unless that would take a child from a page that is waiting for one.
      #: (Batch, untyped) -> void
      def offer(batch, user)
        @roster.used_by(user)&.then { |place| poll(place) }
        lend(batch, user) if !@keeper.awaited? || @roster.used_by(user)
      end

      # The child that is working for this user, or else a free one, with as many of the requests as it takes.
      #: (Batch, untyped) -> Child?
      def lend(batch, user)
        place = @roster.used_by(user)
        unless place&.child&.working?
          # A child that is held has to pass the same checks as the others.
          place&.user = nil
          place = free_place(batch.unsent.fetch(0), place) or return
          place.user = user
        end
        load(place.child, batch)
      end

      # Has a thread read the replies of each child that is lent, for a page that needs one.
      #: () -> void
      def recall = @roster.lent.each { |place| @keeper.take_back(place, keep: false) }

      private

      # A component that another child is still importing stays behind, and with it all that follow, to keep the order.
      #: (Child, Batch) -> Child
      def load(child, batch)
        while (request = batch.unsent.first) && child.accepts?(request)
          break if child.working? && !child.imported?(request.name) && @roster.importing?(request.name)

          child.load(batch)
        end
        child.tap(&:flush)
      end

      # An idle child for this request, which is alive and of its build.
      #: (Request, untyped) -> untyped
      def free_place(request, preferred)
        @keeper.follow(request.build)
        @roster.lent.each { |place| poll(place) } unless @roster.idle?
        while (place = @roster.idle_for(request.name, preferred))
          return place if place.child.alive?

          @roster.drop(place)
          @keeper.replace
        end
      end

      # Reads the replies that have come, and takes the child back if they were its last.
      #: (untyped) -> void
      def poll(place)
        child = place.child
        return unless child.working?

        child.poll
        @keeper.take_back(place, keep: !place.user.is_a?(Batch)) unless child.busy?
      end
    end
  end
end
