# frozen_string_literal: true

require "action_dispatch/middleware/static"

module ReactMount
  # Serves the build's files, wherever the environment keeps them.
  class AssetServer
    HEADERS = {
      "cache-control" => "public, max-age=31536000, immutable",
      # A module from an asset_host is a cross-origin request, and a CDN copies this from its origin.
      "access-control-allow-origin" => "*"
    }.freeze #: Hash[String, String]

    # @rbs @app: untyped
    #: (untyped) -> void
    def initialize(app)
      @app = app
    end

    #: (Hash[String, untyped]) -> untyped
    def call(env)
      build = ReactMount.build
      path = env["PATH_INFO"].to_s
      return @app.call(env) unless path.include?(".digested.") && path.start_with?("#{build.url_prefix}/")

      response = files(build).attempt(env.merge("PATH_INFO" => path.delete_prefix(build.url_prefix)))
      response || [404, { "content-type" => "text/plain" }, ["Not found"]]
    end

    private

    #: (Build) -> untyped
    def files(build)
      ActionDispatch::FileHandler.new(build.browser_directory.to_s, headers: HEADERS)
    end
  end
end
