# frozen_string_literal: true

module Bench
  module Libraries
    class ReactRails < Library
      RUNTIMES = { MiniRacer: "mini_racer", Node: "ExecJS with Node" }.freeze
      Holder = Struct.new(:react_rails_prerenderer)

      # `runtime` is one of RUNTIMES, for a benchmark that prerenders.
      def initialize(runtime = nil)
        super()
        @runtime = runtime
      end

      def title = ["react-rails", RUNTIMES[@runtime]].compact.join(" on ")

      def setup
        load_runtime(@runtime)
        require "react-rails"
        Rails.application.config.react.sprockets_strategy = false
        @code = execjs_bundle("peers/react-rails-server.js").read if @runtime
      end

      # It holds a renderer, as per_request_react_rails_prerenderer does, so that two runtimes can share a process.
      def islands(view)
        mount = React::Rails::ComponentMount.new
        mount.setup(Holder.new(@runtime && renderer))
        view.instance_variable_set(:@__react_component_helper, mount)
        helper = App.helper(React::Rails::ViewHelper, view:)
        ->(name, props, prerender: false) { prerender ? helper.call(name, props, prerender:) : helper.call(name, props) }
      end

      # One pack with react_ujs and every component.
      def head(_view, app, _names) = app.vite("react-rails") { ["react-rails.js"] }.tags("react-rails.js")

      private

      # One for each thread, as with a pool of the server's size.
      def renderer
        Thread.current[:"renderer on #{@runtime}"] ||= begin
          ExecJS.runtime = ExecJS::Runtimes.const_get(@runtime)
          React::ServerRendering::BundleRenderer.new(files: [], code: @code, replay_console: false)
        end
      end
    end
  end
end
