# frozen_string_literal: true

require "active_support/core_ext/string/output_safety"

module ReactMount
  module Compat
    # Writes props as react-rails did: always, in double quotes, and as `to_json` escapes them. Apps' tests look for
    # those very bytes in a response.
    module PropsMarkup
      NO_PROPS = Props.new({}, owner: "", camelize: false) #: Props

      # react-rails had no mark, and only the new defaults need it.
      #: () -> bool
      def marks_islands? = ReactMount.config.defaults?("0.2")

      private

      #: (String, String, Props, String?) -> void
      def append_data(html, name, props, load)
        super(html, name, NO_PROPS, load)
        json = ActiveSupport.escape_html_entities_in_json ? ERB::Util.json_escape(props.json) : props.json
        html << ' data-react-props="' << Markup.escape(json) << '"'
      end
    end
  end
end
