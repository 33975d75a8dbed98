# frozen_string_literal: true

module ReactMount
  class Build
    # A development server's build, which the watcher makes. Its modules need the watcher's script in the page, so it
    # has a folder of its own, apart from the builds of consoles and tasks.
    class Watched < Live
      attr_reader :watcher #: Development::Watcher

      #: (Pathname, String, Pathname) -> void
      def initialize(root, url_prefix, directory)
        super
        @watcher = Development::Watcher.new(self, directory)
      end

      # Where a tab's WebSocket goes.
      #: () -> String
      def socket_path = "#{url_prefix}/updates"

      # @rbs! def full_manifest: () -> Manifest
      alias full_manifest manifest

      # Just after a start, a page doesn't wait for the components that it doesn't show.
      #: () -> Manifest
      def manifest
        return super if @manifest || !Development::FirstPage.possible?

        Build.extension&.prepare(self)
        outline = watcher.outline unless if_fresh(on_disk)
        outline ? Development::FirstPage.new(self, outline) : super
      end

      # The watcher builds the server's side only once this has been called, by any process.
      #: () -> Manifest
      def server_manifest
        unless server_wanted.exist?
          server_directory.mkpath
          FileUtils.touch(server_wanted)
        end
        full_manifest
      end

      # The digest of the build on disk, if no source has changed since. It never waits for a build.
      #: () -> String?
      def current_digest = if_fresh(on_disk)&.digest

      #: (Page, untyped) -> String?
      def development_tags(page, request) = Development::Tags.new(self).for_page(page, request)

      private

      # js/dev/watcher/full-builds.ts looks for this file. It outlasts the watcher, as the tabs and their HTML do.
      #: () -> Pathname
      def server_wanted = server_directory.join("wanted")

      #: (Manifest) -> bool
      def same_settings?(manifest) = super && manifest.server_deferred? != server_wanted.exist?

      #: () -> Manifest
      def rebuild
        watcher.build
        Manifest.read(manifest_path)
      end
    end
  end
end
