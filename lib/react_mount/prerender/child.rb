# frozen_string_literal: true

module ReactMount
  module Prerender
    # One Node process, which renders one request at a time. It is replaced whenever it can't be trusted.
    class Child
      # @rbs @node: NodeProcess?
      # @rbs @idle: bool

      #: (Request) -> Reply
      def render(request)
        frame = request.to_frame
        node = node_for(request.build)
        @idle = false
        header, html = Frame.decode(node.exchange(frame, request.deadline) { request.meanwhile })
        @idle = !header["retire"]
        Reply.from_frame(header, html)
      ensure
        # Whatever cut the exchange short, Timeout included, its reply must never reach the next request.
        close unless @idle
      end

      #: () -> void
      def close
        @node&.stop
        @node = nil
      end

      private

      #: (String) -> NodeProcess
      def node_for(build)
        close unless @idle && @node&.serves?(build)
        @node || (@node = NodeProcess.new(build))
      end
    end
  end
end
