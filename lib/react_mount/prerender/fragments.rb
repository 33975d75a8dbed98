# frozen_string_literal: true

module ReactMount
  module Prerender
    # Keeps a failed prerender out of Rails' fragment cache, where it would outlast the failure. A rolling deploy makes
    # renders fail just when every key is new.
    module Fragments
      FAILED = "<!--not prerendered-->"

      #: (untyped, String, ?untyped) -> String
      def write_fragment(key, content, options = nil)
        content.to_str.include?(FAILED) ? content : super
      end
    end
  end
end
