# frozen_string_literal: true

require "set"

module ReactMount
  module Prerender
    # This process's Node children, and what each is doing. It never waits, and is called under a lock.
    class Roster
      FEW_RENDERS = 10

      # A child's place. `user` is the batch or the hold that has it, or :background while a thread of the keeper's
      # does. `needed_at` is when a page first needed it.
      Place = Struct.new(:child, :user, :needed_at) #: untyped

      # @rbs @size: Integer
      # @rbs @places: Array[untyped]
      # @rbs @build: String?
      # @rbs @preload: Set[String] | true
      #: (Integer) -> void
      def initialize(size)
        @size = size
        @places = []
        @preload = Set.new
        @start_seconds = 0.0
      end

      # Ends the idle children that can't serve this build. Returns how many of its own had died.
      #: (String) -> Integer
      def follow(build)
        @preload = Set.new if @build && @build != build
        @build = build
        gone = @places.select { |place| !place.user && (place.child.build != build || !place.child.running?) }
        gone.each { |place| drop(place) }.count { |place| place.child.build == build }
      end

      # An idle child for this component. While one is still importing it, no other starts to.
      #: (String, untyped) -> untyped
      def idle_for(name, preferred)
        idle = @places.reject(&:user)
        return preferred if idle.include?(preferred)

        idle.find { |place| place.child.imported?(name) } || (idle.first unless importing?(name))
      end

      #: () -> bool
      def idle? = !@places.all?(&:user)

      #: (untyped) -> untyped
      def used_by(user) = @places.find { |place| place.user.equal?(user) }

      # The places of the children that are working for a view while it goes on.
      #: () -> Array[untyped]
      def lent = @places.select { |place| place.user.is_a?(Batch) && place.user.unattended? }

      # Whether a child will be free within the time of a render.
      #: () -> bool
      def rendering? = @places.any? { |place| place.user == :background ? !place.child.importing? : place.user }

      #: () -> bool
      def importing_any? = @places.any? { |place| place.child.importing? }

      #: (String) -> bool
      def importing?(name) = @places.any? { |at| at.user == :background && at.child.importing? && at.child.name == name }

      # The seconds for which a page should still wait for a start. None, if starts are known to take too long.
      #: () -> Float
      def grace
        timeout = ReactMount.config.prerender_timeout
        needed_at = starting.filter_map(&:needed_at).max
        needed_at && @start_seconds < timeout ? [needed_at + timeout - Clock.now, 0.0].max : 0.0
      end

      #: () -> bool
      def room? = @places.size < @size

      # One start at a time, as the first to finish may be all that is needed.
      #: (String) -> bool
      def wanting?(name) = room? && starting.empty? && !importing?(name)

      # No page waits for a start that is `ahead` of need.
      #: (?ahead: bool) -> untyped
      def add(ahead: false)
        child = Child.new(@build.to_s, @preload.then { |names| names == true ? true : names.to_a })
        Place.new(child, :background, (Clock.now unless ahead)).tap { |place| @places << place }
      end

      # What each child imports as it starts, from now on.
      #: (Array[String] | true) -> void
      def preload(names)
        known = @preload
        @preload = known == true || names == true ? true : known.merge(names)
      end

      # How long the latest start took.
      attr_writer :start_seconds #: Float

      # What was preloaded may be why a child could not start, or had no memory left. The next one goes without.
      #: (untyped) -> void
      def remove(place)
        child = place.child
        @preload = Set.new if !child.working? && child.renders < FEW_RENDERS
        drop(place)
      end

      #: (untyped) -> void
      def drop(place)
        @places.delete(place)
        place.child.stop
      end

      # Leaves those that a request is using.
      #: () -> void
      def clear = @places.select { |place| [nil, :background].include?(place.user) }.each { |place| remove(place) }

      private

      #: () -> Array[untyped]
      def starting = @places.select { |place| place.user == :background && !place.child.name }
    end
  end
end
