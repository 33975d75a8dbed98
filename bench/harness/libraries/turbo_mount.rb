# frozen_string_literal: true

module Bench
  module Libraries
    # It has no server rendering.
    class TurboMount < Library
      def title = "turbo-mount"

      def setup = require("turbo/mount")

      def islands(view) = ->(name, props, **) { view.turbo_mount(name, props:) }

      # One entry with Stimulus and every component, as in its README.
      def head(_view, app, _names) = app.vite("turbo-mount") { ["turbo-mount.js"] }.tags("turbo-mount.js")
    end
  end
end
