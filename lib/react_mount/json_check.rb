# frozen_string_literal: true

module ReactMount
  # We depend on json, so adding this gem can bring json 3 to an app whose Rails predates it. That breaks every
  # `to_json` and every JSON request, far from the cause.
  module JsonCheck
    #: () -> void
    def self.call
      ActiveSupport::JSON.decode(ActiveSupport::JSON.encode({ works: true }))
    rescue ArgumentError => e
      raise InstallationError, "This version of Rails can't use json #{::JSON::VERSION} (#{e.message}), which Bundler " \
                               "may have chosen for react_mount. Add gem \"json\", \"< 3\" to the Gemfile and run " \
                               "bundle update json, or upgrade Rails."
    end
  end
end
