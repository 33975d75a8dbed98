# frozen_string_literal: true

require "io/nonblock"
require "io/wait"
require "socket"

module ReactMount
  module Prerender
    # A running renderer, with a socket for frames and a pipe for anything that it prints outside a render.
    class NodeProcess
      READ_BYTES = 256 * 1024
      OWN_BUNDLE = "The server bundle has to call serve. Any error in loading it is in the log. "

      # @rbs @build: String
      # @rbs @socket: untyped
      # @rbs @output: untyped
      # @rbs @waiter: untyped
      # @rbs @scratch: String
      #: (String) -> void
      def initialize(build)
        @build = build
        @scratch = String.new(capacity: READ_BYTES)
        @socket, their_socket = UNIXSocket.pair
        their_socket.nonblock = false # steep:ignore NoMethod
        @output, their_output = IO.pipe
        @waiter = Process.detach(start(their_socket, their_output))
      ensure
        [their_socket, their_output, *([@socket, @output] unless @waiter)].each { |io| io&.close }
      end

      # Between requests, the socket is readable only once Node has ended, which its waiter may not have heard yet.
      # wait_readable(0) would hand Ruby's lock to another thread, which can keep it for 100 ms.
      #: (String) -> bool
      def serves?(build) = build == @build && ours? && @socket.read_nonblock(1, exception: false) == :wait_readable

      # Sends a frame, yields while Node works on it, and returns the reply's bytes.
      #: (String, Deadline) ?{ () -> void } -> String
      def exchange(frame, deadline)
        write(frame, deadline)
        yield if block_given?
        reply = read(deadline)
        reply << read(deadline) until Frame.complete?(reply)
        reply
      rescue Errno::EPIPE, Errno::ECONNRESET, EOFError
        raise RendererError, "Node ended during the render (#{@waiter.join(0.1)&.value || "no status"}). " \
                             "#{OWN_BUNDLE if ReactMount.config.server_bundle}" \
                             "If it ran out of memory, raise config.react_mount.renderer_memory_limit."
      end

      #: () -> void
      def stop
        if ours?
          log_output
          Process.kill(:KILL, @waiter.pid)
        end
      rescue Errno::ESRCH
        # It ended by itself just now.
      ensure
        [@socket, @output].each(&:close)
      end

      private

      # The waiting thread ends with Node, and doesn't survive a fork, after which Node is still the parent's.
      #: () -> bool
      def ours? = @waiter.alive?

      # In a process group of its own, Ctrl-C doesn't end it before the server has finished its requests.
      #: (untyped, untyped) -> Integer
      def start(socket, output)
        Command.run(@build, "--pipe") do |env, command|
          spawn(env, *command, 3 => socket, in: File::NULL, out: output, err: output, pgroup: true) # steep:ignore
        end
      end

      #: (String, Deadline) -> void
      def write(bytes, deadline)
        until (sent = @socket.write_nonblock(bytes, exception: false)) == bytes.bytesize
          sent == :wait_writable ? wait([], [@socket], deadline) : bytes = bytes.byteslice(sent..).to_s
        end
      end

      #: (Deadline) -> String
      def read(deadline)
        chunk = :wait_readable #: untyped
        while chunk == :wait_readable
          wait([@socket], nil, deadline)
          chunk = @socket.read_nonblock(READ_BYTES, @scratch, exception: false) or raise EOFError
        end
        # dup would share the scratch buffer, and the next read would have to make another.
        "".b << chunk
      end

      # A full output pipe would block Node, so it is emptied while waiting.
      #: (untyped, untyped, Deadline) -> void
      def wait(readers, writers, deadline)
        readers << @output unless @output.closed?
        readable, = IO.select(readers, writers, nil, deadline.remaining) # steep:ignore
        log_output if readable&.include?(@output)
      end

      #: () -> void
      def log_output
        return if @output.closed?

        text = @output.read_nonblock(READ_BYTES, exception: false)
        return @output.close if text.nil?

        Log.info(text.force_encoding("UTF-8").scrub.chomp) if text.is_a?(String)
      end
    end
  end
end
