# frozen_string_literal: true

require "open3"

module ReactMount
  class Build
    # Runs the npm half's command.
    class Compiler
      # @rbs @root: Pathname
      #: (Pathname) -> void
      def initialize(root)
        @root = root
      end

      # Returns what the command printed.
      #: (String, Hash[Symbol, untyped]) -> String
      def run(name, settings)
        output, errors, status = with_command(name, settings) { |command| Open3.capture3(*command, chdir: @root.to_s) }
        return text(errors + output) if status.success?

        raise BuildError, "The React components could not be built.\n\n#{text(errors).presence || status}"
      end

      # Yields the command for the block to run, and explains a missing Node.
      #: [T] (String, Hash[Symbol, untyped]) { (Array[untyped]) -> T } -> T
      def with_command(name, settings)
        yield command(name, settings)
      rescue Errno::ENOENT, Errno::EACCES
        raise InstallationError, "Building React components needs Node 20 or later, and #{node.inspect} could not be " \
                                 "run. Install Node, or set config.react_mount.node to its path."
      end

      #: (String, Hash[Symbol, untyped]) -> Array[untyped]
      def command(name, settings)
        script = NpmPackage.installed_in(@root).join("js/bin/react-mount.js")
        [[node, node], script.to_s, name, JSON.generate(settings)]
      end

      private

      #: () -> String
      def node = ReactMount.config.node.to_s

      #: (String) -> String
      def text(output) = output.dup.force_encoding(Encoding::UTF_8).scrub.strip
    end
  end
end
