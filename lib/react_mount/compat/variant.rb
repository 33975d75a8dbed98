# frozen_string_literal: true

module ReactMount
  module Compat
    # Lets `config.react.variant` choose React's build.
    module Variant
      #: () -> Hash[Symbol, untyped]
      def settings
        given = super
        variant = Compat.config.variant or return given
        wanted = variant.to_s == "production" ? "production" : "development"
        return given if wanted == given[:mode]
        return given.merge(nodeEnv: wanted) unless is_a?(Build::Watched)

        Notices.no_effect("config.react.variant = :production, on a development server,",
                          "Fast Refresh needs React's development build. Use RAILS_ENV=production to try the other.")
        given
      end
    end
  end
end
