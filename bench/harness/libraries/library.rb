# frozen_string_literal: true

module Bench
  module Libraries
    # What most libraries have in common.
    class Library
      # React's stream renderer wants browser APIs that ExecJS lacks, and neither library that uses ExecJS calls it.
      STRING_RENDERER = "./node_modules/react-dom/cjs/react-dom-server-legacy.browser.production.js"

      def page(view, names, props, prerender: false)
        island = islands(view)
        view.safe_join(names.map { |name| island.call(name, props, prerender:) })
      end

      def collection(view, names, props, prerender: false)
        view.render(template: "islands/index", locals: { island: islands(view), names:, props:, prerender: })
      end

      def to_s = title

      private

      def execjs_bundle(source) = Esbuild.bundle(source, "--alias:react-dom/server=#{STRING_RENDERER}")

      def load_runtime(runtime)
        require "mini_racer" if runtime == :MiniRacer
        require "execjs"
      end
    end
  end
end
