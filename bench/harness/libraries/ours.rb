# frozen_string_literal: true

module Bench
  module Libraries
    class Ours < Library
      def title = "react_mount"

      def islands(view)
        helper = App.helper(view:)
        ->(name, props, prerender: false) { prerender ? helper.call(name, props, prerender:) : helper.call(name, props) }
      end

      def head(view, _app, _names) = view.react_mount_tags
    end
  end
end
