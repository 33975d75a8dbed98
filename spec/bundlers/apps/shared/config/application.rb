# frozen_string_literal: true

require "rails"
require "action_controller/railtie"
require "importmap-rails" if File.exist?("#{__dir__}/importmap.rb")
require "propshaft"
require "turbo-rails"
require "react_mount"

module Bundled
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.eager_load = false
    config.cache_classes = !Rails.env.development?
    config.consider_all_requests_local = true
    config.public_file_server.enabled = true
    config.logger = ActiveSupport::Logger.new($stderr, level: :info)
    config.log_level = :info
    config.secret_key_base = "0" * 64
  end
end
