# frozen_string_literal: true

require "bundler/setup"
require "rails"
require "action_controller/railtie"
require "importmap-rails"
require "propshaft"
require "turbo-rails"
require "react_mount"

module Edited
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.eager_load = false
    config.cache_classes = !Rails.env.development?
    config.consider_all_requests_local = Rails.env.development?
    config.secret_key_base = "0" * 64
    config.react_mount.prerender_timeout = 20

    # Every example runs under a policy that allows no inline code, no eval and no script without the nonce.
    config.content_security_policy do |policy|
      policy.default_src :self
      policy.script_src "'report-sample'"
      policy.style_src :self
      policy.worker_src :self
    end
    config.content_security_policy_nonce_generator = ->(_request) { "c3BlY3M=" }
    config.content_security_policy_nonce_directives = %w[script-src style-src]
  end
end
