# frozen_string_literal: true

require "bundler/setup"
require "rails"
require "action_controller/railtie"
require "propshaft"
require "react_mount"

module Bench
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.root = File.expand_path("..", __dir__)
    config.eager_load = true
    config.enable_reloading = false
    config.log_level = :warn
    config.logger = ActiveSupport::Logger.new($stderr)
    config.secret_key_base = SecureRandom.hex(64)
    config.react_mount.component_paths = [ENV.fetch("BENCH_COMPONENTS", "components")]
  end
end
