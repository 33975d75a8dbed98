# frozen_string_literal: true

require_relative "boot"

require "rails"
require "active_record/railtie"
require "active_job/railtie"
require "action_controller/railtie"
require "action_mailer/railtie"
require "action_cable/engine"

Bundler.require(*Rails.groups)

module Ledger
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.react_mount.defaults = "0.2"
    config.eager_load = Rails.env.production?
    config.cache_classes = !Rails.env.development?
    config.consider_all_requests_local = !Rails.env.production?
    config.x.currency = "USD"
  end
end
