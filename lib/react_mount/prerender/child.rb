# frozen_string_literal: true

module ReactMount
  module Prerender
    # One Node process, which answers the requests that it has been given one after the other. It keeps its own time,
    # apart from that of whoever is waiting: a render has `prerender_timeout`, and a start or an import has
    # `renderer_start_timeout`. That time starts when someone first waits, as Node may have been waiting for Ruby.
    class Child
      attr_reader :build #: String
      # How many it has finished.
      attr_reader :renders #: Integer

      # @rbs @node: NodeProcess
      # @rbs @queue: Array[Request]
      # @rbs @rendered: String?
      # @rbs @limit: Deadline?
      # @rbs @importing: bool
      # @rbs @trusted: bool
      # @rbs @retired: bool
      # @rbs @queues: bool
      # @rbs @imported: Hash[String, bool]
      # @rbs @used: Hash[String, bool]
      # `preload` names the components to import before it takes a request, or is true for all.
      #: (String, Array[String] | true) -> void
      def initialize(build, preload)
        @build = build
        @node = NodeProcess.new(build)
        @imported = preload.is_a?(Array) ? preload.to_h { |name| [name, true] } : Hash.new(true)
        @used = {}
        @queue = []
        @renders = 0
        @importing = @trusted = true
        @retired = @queues = false
        @node.put(Request.greeting(preload))
      end

      # Returns once Node is ready, with what it printed meanwhile.
      #: () -> Reply
      def start
        loop do
          while (frame = @node.take)
            return greeted(frame[0], frame[1]) unless frame.first.key?("importing")
          end
          raise limit.missed if !@node.exchange(limit.left) && limit.passed?
        end
      end

      # The first release's renderer would drop a request that came while it had another.
      #: (Request) -> bool
      def accepts?(request) = trusted? && (@queues || @queue.empty?) && request.build == build

      # Takes the first of a batch's unsent requests. It goes to Node at the next `poll` or `await`.
      #: (Batch) -> void
      def load(batch)
        request = batch.unsent.fetch(0)
        frame = request.to_frame
        carefully do
          request.child = self
          @queue << batch.unsent.shift
          @node.put(frame)
        end
      end

      # Writes and reads what can be, with no wait.
      #: () -> void
      def poll = carefully { @node.exchange(0.0) && take_replies }

      #: () -> void
      def flush = carefully { @node.flush }

      # Waits for the next answer, which is an error if Node ends or is over its own time. Gives nothing if the deadline
      # passes first.
      #: (?Deadline?) -> (Reply | RendererError)?
      def await(deadline = nil)
        request = @queue.fetch(0)
        carefully do
          take_replies if @queue.size > 2 && @node.doze(@queue.size)
          until request.answer
            next take_replies if @node.exchange([limit.left, deadline&.left].compact.min || 0.0)
            raise limit.missed if limit.passed?
            break if deadline&.passed?
          end
        end
        request.answer
      end

      # Waits for every answer, and yields each request that has its reply.
      #: () { (untyped) -> void } -> nil
      def drain
        while busy?
          request = @queue.fetch(0)
          yield request if await.is_a?(Reply)
        end
      end

      # What it is rendering, or last rendered. Nothing until it has been asked.
      #: () -> String?
      def name = request&.name || @rendered

      # Whether more replies are to come.
      #: () -> bool
      def busy? = working? && trusted?

      # The request that it has yet to answer, or has failed at.
      #: () -> Request?
      def request = (@queue.first unless @retired)

      #: () -> bool
      def working? = !@retired && !@queue.empty?

      #: () -> bool
      def importing? = @importing

      # Whether Node has had the time to show that the render itself is slow.
      #: () -> bool
      def slow? = !importing? && @limit&.half_gone? == true

      #: () -> bool
      def trusted? = @trusted && !@retired

      # Costs nothing, but may lag behind `alive?`.
      #: () -> bool
      def running? = @node.running?

      #: () -> bool
      def alive? = @node.idle?

      #: (String) -> bool
      def imported?(name) = @imported[name] == true

      # The components that it has rendered since it was last asked this.
      #: () -> Array[String]
      def take_used = @used.keys.tap { @used.clear }

      # What it has not answered goes back to its batch.
      #: () -> void
      def stop
        @queue.reject(&:answer).reverse_each do |request|
          request.child = nil
          request.batch&.unsent&.unshift(request)
        end
        @node.stop
      end

      private

      #: (Hash[String, untyped], String) -> Reply
      def greeted(header, html)
        @queues = header["queues"] == true
        @importing = false
        @limit = nil
        Reply.from_frame(header, html)
      end

      # Whatever cuts the block short, Timeout included, may leave half a frame on the socket.
      #: () { () -> untyped } -> void
      def carefully
        return unless @trusted

        @trusted = false
        yield
        @trusted = true
      rescue RendererError => e
        request&.answer = e
      end

      #: () -> Deadline
      def limit = @limit ||= importing? ? Deadline.for_start : Deadline.for_render

      #: () -> void
      def take_replies
        while working? && (frame = @node.take)
          header, html = frame
          @limit = nil
          @importing = header["importing"] == true
          answer(Reply.from_frame(header, html), header["retire"] == true) unless header.key?("importing")
        end
      end

      #: (Reply, bool) -> void
      def answer(reply, retire)
        request = @queue.shift #: untyped
        @renders += 1
        @imported[@rendered = request.name] = @used[request.name] = true
        # A timeout ends a page's prerenders, and each of those that Node still has might take as long.
        @retired = retire || (reply.error.is_a?(RendererError) && !@queue.empty?)
        request.answer = reply
      end
    end
  end
end
