# frozen_string_literal: true

module ReactMount
  module Prerender
    # One Node process, which works on one request at a time. It keeps its own time, apart from that of whoever is
    # waiting: a render has `prerender_timeout`, and a start or an import has `renderer_start_timeout`.
    class Child
      attr_reader :build #: String
      # What it is rendering, or last rendered. Nothing until it has been asked.
      attr_reader :name #: String?
      attr_reader :renders #: Integer

      # @rbs @node: NodeProcess
      # @rbs @greeting: String
      # @rbs @limit: Deadline?
      # @rbs @importing: bool
      # @rbs @trusted: bool
      # @rbs @imported: Hash[String, bool]
      # `preload` names the components to import before it takes a request, or is true for all.
      #: (String, Array[String] | true) -> void
      def initialize(build, preload)
        @build = build
        @node = NodeProcess.new(build)
        @imported = preload.is_a?(Array) ? preload.to_h { |name| [name, true] } : Hash.new(true)
        @renders = 0
        @importing = @trusted = true
        @limit = Deadline.for_start
        @greeting = Request.frame({ name: "", preload:, slots: [] }, "{}")
      end

      # Returns once Node is ready, with what it printed meanwhile.
      #: () -> Reply?
      def start
        @node.write(@greeting, Deadline.for_start)
        await
      end

      # Gives nothing if the request's deadline passes first. Then `await` takes the reply out of the way.
      #: (Request) -> Reply?
      def render(request)
        frame = request.to_frame
        deadline = request.deadline unless request.patient?
        @name = request.name
        @renders += 1
        @limit = Deadline.for_render
        # Whatever cuts the exchange short, Timeout included, may leave half a frame on the socket.
        @trusted = false
        @node.write(frame, deadline || Deadline.for_render)
        request.meanwhile
        await(deadline)
      end

      # Raises when Node has ended, or is over its own time.
      #: (?Deadline?) -> Reply?
      def await(deadline = nil)
        @trusted = false
        while (limit = @limit)
          frame = @node.read([limit.left, deadline&.left].compact.min || 0.0)
          reply = frame && take(frame[0], frame[1])
          return reply if reply
          next if frame

          raise limit.missed if limit.passed?
          break if deadline&.passed?
        end
        @trusted = true
        nil
      end

      # Whether it has yet to answer.
      #: () -> bool
      def working? = !@limit.nil?

      #: () -> bool
      def importing? = @importing

      # Whether Node has had the time to show that the render itself is slow.
      #: () -> bool
      def slow? = !importing? && @limit&.half_gone? == true

      #: () -> bool
      def trusted? = @trusted

      #: () -> bool
      def alive? = @node.idle?

      #: (String) -> bool
      def imported?(name) = @imported[name] == true

      #: () -> void
      def stop = @node.stop

      private

      #: (Hash[String, untyped], String) -> Reply?
      def take(header, html)
        return follow(header["importing"]) if header.key?("importing")

        @imported[name.to_s] = true
        @limit = nil
        @importing = false
        Reply.from_frame(header, html).tap { @trusted = !(name && header["retire"]) }
      end

      # A start has one limit, however many imports it holds.
      #: (untyped) -> nil
      def follow(importing)
        return unless name

        @importing = importing ? true : false
        @limit = importing ? Deadline.for_start : Deadline.for_render
        nil
      end
    end
  end
end
