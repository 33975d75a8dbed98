# frozen_string_literal: true

module ReactMount
  module Generators
    # Where react-rails kept an app's components, which depended on what bundled them.
    module ReactLayout
      SCRIPTS = "app/assets/javascripts"

      class << self
        # Shakapacker's or Webpacker's settings, if the app has either.
        #: () -> untyped
        def packer = %w[Shakapacker Webpacker].filter_map(&:safe_constantize).first&.config

        #: () -> bool
        def sprockets? = !"Sprockets::Railtie".safe_constantize.nil?
      end
    end
  end
end
