# frozen_string_literal: true

module ReactMount
  # The development loop: a watcher beside the server, and the way from each tab to it.
  module Development
    extend ActiveSupport::Autoload

    autoload :Middleware
    autoload :Tags
    autoload :Tunnel
    autoload :Watcher

    LOCK = Mutex.new #: Mutex
    private_constant :LOCK

    class << self
      # @rbs self.@build: Build::Watched?

      # Nothing, unless this process is a development server.
      #: () -> Build::Watched?
      def build = @build # rubocop:disable Style/TrivialAccessors

      # Makes this process a development server. The first build runs while Rails finishes booting.
      #: () -> void
      def serve
        LOCK.synchronize do
          next if @build || !ReactMount.config.builds?

          watched = @build = Build.watched(Rails.application)
          # An initializer may have asked for the plain build already.
          ReactMount.build = watched
          watched.watcher.start
        end
      rescue InstallationError
        # The first page that needs a build says so, and the rest of the app works.
      end
    end
  end
end
