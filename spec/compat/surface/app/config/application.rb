# frozen_string_literal: true

require "bundler/setup"
require "rails"
require "action_controller/railtie"
require "react_mount"

module Surface
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.root = File.expand_path("..", __dir__)
    config.eager_load = true
    config.cache_classes = true
    config.cache_store = :memory_store
    config.secret_key_base = "0" * 64
    # A busy machine may take long to start Node.
    config.react_mount.prerender_timeout = 30
    config.action_dispatch.show_exceptions = Rails::VERSION::STRING.start_with?("7.0") ? false : :none
  end
end
