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
      NOT_ON_WINDOWS = "Windows can't hand a socket to Node. Run bin/rails react_mount:renderer, and set " \
                       "config.react_mount.renderer_url to http://127.0.0.1:3800."

      # @rbs @received: String
      # @rbs @socket: untyped
      # @rbs @output: untyped
      # @rbs @waiter: untyped
      # @rbs @scratch: String
      #: (String) -> void
      def initialize(build)
        raise RendererError, NOT_ON_WINDOWS if Gem.win_platform?

        @received = String.new
        @scratch = String.new(capacity: READ_BYTES)
        @socket, their_socket = UNIXSocket.pair
        their_socket.nonblock = false # steep:ignore NoMethod
        @output, their_output = IO.pipe
        pid = start(build, their_socket, their_output)
        # The waiting thread takes over this thread's mask, and one that can't be interrupted would hold up Ruby's exit.
        Thread.handle_interrupt(Object => :immediate) { @waiter = Process.detach(pid) }
      ensure
        [their_socket, their_output, *([@socket, @output] unless @waiter)].each { |io| io&.close }
      end

      # Between requests, the socket is readable only once Node has ended, which its waiter may not have heard yet.
      # wait_readable(0) would hand Ruby's lock to another thread, which can keep it for 100 ms.
      #: () -> bool
      def idle? = ours? && @socket.read_nonblock(1, exception: false) == :wait_readable

      #: (String, Deadline) -> void
      def write(bytes, deadline)
        until (sent = @socket.write_nonblock(bytes, exception: false)) == bytes.bytesize
          sent == :wait_writable ? wait([], [@socket], deadline.remaining) : bytes = bytes.byteslice(sent..).to_s
        end
      rescue Errno::EPIPE, Errno::ECONNRESET
        raise ended
      end

      # The next frame's header and body, or nothing if it isn't whole in time. What has arrived counts even when the
      # time is up, since Ruby may have been the slow one.
      #: (Float) -> [Hash[String, untyped], String]?
      def read(seconds)
        due = Clock.now + seconds
        until (size = Frame.size(@received)) && @received.bytesize >= size
          left = [due - Clock.now, 0.0].max
          wait([@socket], nil, left)
          return if !receive && left.zero?
        end
        frame = @received.byteslice(0, size).to_s
        @received = @received.byteslice(size..).to_s
        Frame.decode(frame)
      rescue Errno::ECONNRESET, EOFError
        raise ended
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
      #: (String, untyped, untyped) -> Integer
      def start(build, socket, output)
        Command.run(build, "--pipe") do |env, command|
          spawn(env, *command, 3 => socket, in: File::NULL, out: output, err: output, pgroup: true) # steep:ignore
        end
      end

      # Gives nothing if nothing has come.
      #: () -> String?
      def receive
        chunk = @socket.read_nonblock(READ_BYTES, @scratch, exception: false) or raise EOFError
        @received << chunk unless chunk == :wait_readable
      end

      #: () -> RendererError
      def ended
        RendererError.new("Node ended before it answered (#{@waiter.join(0.1)&.value || "no status"}). " \
                          "#{OWN_BUNDLE if ReactMount.config.server_bundle}" \
                          "If it ran out of memory, raise config.react_mount.renderer_memory_limit.")
      end

      # A full output pipe would block Node, so it is emptied while waiting.
      #: (untyped, untyped, Float) -> void
      def wait(readers, writers, seconds)
        readers << @output unless @output.closed?
        readable, = IO.select(readers, writers, nil, seconds) # steep:ignore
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
