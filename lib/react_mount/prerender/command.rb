# frozen_string_literal: true

module ReactMount
  module Prerender
    # What starts a renderer, as a child of Rails or as the HTTP service.
    module Command
      class << self
        # Yields the environment and the command for the block to run, and explains a missing Node.
        #: [T] (String, *String) { (Hash[String, String?], Array[untyped]) -> T } -> T
        def run(build, *flags)
          limit = ReactMount.config.renderer_memory_limit
          command = NodeCommand.for("--max-old-space-size=#{limit}", script(build), "--memory-limit=#{limit}", *flags)
          yield environment, command
        rescue SystemCallError => e
          raise RendererError, NodeCommand.explain("prerendering", e)
        end

        private

        # An app's own server bundle may leave the choice of React's build until it runs.
        #: () -> Hash[String, String?]
        def environment
          Rails.env.development? || Rails.env.test? ? {} : { "NODE_ENV" => ENV.fetch("NODE_ENV", "production") }
        end

        #: (String) -> Pathname
        def script(build)
          path = ReactMount.build.renderer_script(build)
          return path if path.exist?

          raise RendererError,
                "#{path} is missing. Deploy that folder with the app. bin/rails assets:precompile makes it."
        end
      end
    end
  end
end
