# frozen_string_literal: true

require "inertia_rails"
require "mini_racer"
require "react-rails"

module Bench
  # The other ways to prerender components/Table.tsx. Each is a lambda from props to HTML. Load this before App.boot.
  module Prerenderers
    # React's stream renderer wants browser APIs that ExecJS lacks, and react-rails doesn't use it.
    STRING_RENDERER = "./node_modules/react-dom/cjs/react-dom-server-legacy.browser.production.js"

    Rails.application.config.react.sprockets_strategy = false

    class << self
      # It holds its renderer, as per_request_react_rails_prerenderer does, so that two runtimes can share a process.
      def react_rails(runtime)
        ExecJS.runtime = runtime
        code = Esbuild.bundle("peers/react-rails-server.js", "--alias:react-dom/server=#{STRING_RENDERER}").read
        renderer = React::ServerRendering::BundleRenderer.new(files: [], code:, replay_console: false)
        mount = React::Rails::ComponentMount.new
        mount.setup(Struct.new(:react_rails_prerenderer).new(renderer))
        view = App.controller.view_context
        view.instance_variable_set(:@__react_component_helper, mount)
        helper = App.helper(React::Rails::ViewHelper, view:)
        ->(props) { helper.call("Table", props, prerender: true) }
      end

      # Inertia has no helper. This is `render inertia:` up to the point where it hands its HTML to the layout.
      def inertia
        port = TCPServer.open("127.0.0.1", 0) { |server| server.addr[1] }
        start_node("peers/inertia-server.js", port.to_s).each_line.find { |line| line.include?("server started") }
        InertiaRails.configure do |config|
          config.ssr_enabled = config.ssr_raise_on_error = true
          # Left unset, it logs a deprecation with every call.
          config.always_include_errors_hash = false
          config.ssr_url = "http://127.0.0.1:#{port}"
        end
        controller = App.controller
        arguments = [controller, controller.request, controller.response, ->(html:, **) { html }]
        ->(props) { InertiaRails::Renderer.new("Table", *arguments, props:).render }
      end

      # Node keeps the time itself, so this one takes a count too and gives { "html", "seconds" }.
      def bare_node
        node = start_node("peers/bare-render.js")
        lambda do |props, count|
          node.puts(JSON.generate({ json: JSON.generate(props), count: }))
          JSON.parse(node.readline)
        end
      end

      private

      def start_node(source, *arguments)
        script = Esbuild.bundle(source, "--platform=node", extension: "cjs")
        IO.popen(["node", script.to_s, *arguments], "r+").tap { |node| at_exit { Process.kill("TERM", node.pid) } }
      end
    end
  end
end
