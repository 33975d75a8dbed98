# frozen_string_literal: true

module ReactMount
  class Build
    # The production build. It is made by `assets:precompile`, and serving it needs no Node.
    class Precompiled < Build
      # @rbs @manifest: Manifest?
      #: (Pathname, String, Pathname) -> void
      def initialize(root, url_prefix, public_path)
        super()
        @root = root
        @url_prefix = url_prefix
        @mode = "production"
        @browser_directory = public_path.join(url_prefix.delete_prefix("/"))
        @manifest_path = @browser_directory.join(".manifest.json")
        # Not in tmp/, which hosts empty or replace, and never in public/.
        @server_directory = root.join(".react_mount")
      end

      #: () -> Manifest
      def manifest
        @manifest ||= Manifest.read(manifest_path)
      end

      # Nothing when there is no build, which only a page with `react_mount_tags` has to mind.
      #: () -> String?
      def digest
        manifest.digest if @manifest || manifest_path.exist?
      end

      #: () -> String
      def compile
        @manifest = nil
        super.tap { server_directory.tap(&:mkpath).join(".gitignore").write("*\n") }
      end
    end
  end
end
