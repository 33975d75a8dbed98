# frozen_string_literal: true

module Bench
  module Libraries
    # The open-source gem and package.
    class ReactOnRails < Library
      def initialize(prerender: false)
        super()
        @prerender = prerender
      end

      def title = @prerender ? "react_on_rails on mini_racer" : "react_on_rails"

      def setup
        # It would look for Shakapacker's files and an exact version in package.json.
        ENV["REACT_ON_RAILS_SKIP_VALIDATION"] = "true"
        load_runtime(:MiniRacer) if @prerender
        require "react_on_rails"
        use_server_bundle if @prerender
      end

      def islands(view)
        # It makes its renderers at first use, with whichever runtime is set then.
        ExecJS.runtime = ExecJS::Runtimes::MiniRacer if @prerender
        helper = App.helper(::ReactOnRails::Helper, view:)
        ->(name, props, prerender: false) { helper.call(name, props:, prerender:) }
      end

      # As with its auto-bundling: a pack for each component, and shared chunks.
      def head(_view, app, names)
        packs = app.vite("react-on-rails") do
          app.names.map { |name| app.write("packs/#{name}.js", <<~JS) }
            import ReactOnRails from "react-on-rails/client";
            import #{name} from "../components/#{name}";
            ReactOnRails.register({ #{name} });
          JS
        end
        packs.tags(*names.map { |name| "packs/#{name}.js" })
      end

      private

      def use_server_bundle
        bundle = execjs_bundle("peers/react-on-rails-server.js")
        config = ::ReactOnRails.configuration
        config.server_bundle_output_path = bundle.dirname.relative_path_from(ROOT).to_s
        config.server_bundle_js_file = bundle.basename.to_s
        config.server_renderer_pool_size = THREADS
        config.raise_on_prerender_error = true
        config.replay_console = config.logging_on_server = false
      end
    end
  end
end
