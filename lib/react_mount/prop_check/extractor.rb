# frozen_string_literal: true

require "io/wait"

module ReactMount
  module PropCheck
    # The Node process that runs js/build/schema. It starts at the first request, and ends when it is idle or its input closes.
    class Extractor
      TIMEOUT = 120

      # @rbs @root: Pathname
      # @rbs @pipe: untyped
      # @rbs @owner: Integer?
      # @rbs @log: Pathname
      #: (Pathname, folder: Pathname) -> void
      def initialize(root, folder:)
        @root = root
        @log = folder.join("prop_extractor.log")
      end

      # js/build/schema/extractor.ts describes the request and the reply. The block runs while a new process works.
      #: (Hash[Symbol, untyped]) ?{ () -> void } -> Hash[String, untyped]
      def call(request, &)
        line = JSON.generate(request)
        # A process that has been running may have left for being idle, or lost its compiler.
        reply = exchange(line) if @pipe && @owner == Process.pid
        if reply.nil? || reply["error"]
          start
          reply = exchange(line, &)
        end
        return reply if reply && !reply["error"]

        stop
        refuse(reply ? reply["error"] : @log.read(encoding: "UTF-8").scrub.strip.truncate(1000))
      end

      # After a fork, the process is the parent's to end.
      #: () -> void
      def stop
        pipe = @pipe
        @pipe = nil
        return unless pipe && @owner == Process.pid

        Process.kill(:KILL, pipe.pid)
        pipe.close
      rescue Errno::ESRCH, Errno::EPIPE
        nil
      end

      private

      #: () -> void
      def start
        stop
        script = NpmPackage.installed_in(@root).join("js/build/schema/start.js")
        # In a group of its own, so that Ctrl-C in a console or a debugger doesn't reach it.
        group = Gem.win_platform? ? { new_pgroup: true } : { pgroup: true }
        command = NodeCommand.for(script) #: untyped
        @pipe = IO.popen(command, "r+b", chdir: @root.to_s, err: @log.to_s, **group)
        @owner = Process.pid
      rescue Errno::ENOENT, Errno::EACCES => e
        refuse(NodeCommand.explain("the check", e))
      end

      #: (String) ?{ () -> void } -> Hash[String, untyped]?
      def exchange(line)
        @pipe.write(line, "\n")
        yield if block_given?
        refuse("TypeScript took more than #{TIMEOUT} seconds.") unless @pipe.wait_readable(TIMEOUT)
        reply = JSON.parse(@pipe.gets.to_s.dup.force_encoding(Encoding::UTF_8))
      rescue Errno::EPIPE, JSON::ParserError
        nil
      ensure
        # An interrupted request must not leave its reply for the next.
        stop unless reply
      end

      #: (String) -> bot
      def refuse(cause)
        raise BuildError, "The components' prop types could not be read: #{cause}\n" \
                          "To go on without the check, set config.react_mount.check_props = :off."
      end
    end
  end
end
