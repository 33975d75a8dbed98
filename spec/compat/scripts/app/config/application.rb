# frozen_string_literal: true

require "bundler/setup"
require "rails"
require "action_controller/railtie"
require "sprockets/railtie"
require "turbo-rails"
require "react_mount/compat"

module Scripted
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.eager_load = false
    config.cache_classes = !Rails.env.development?
    config.consider_all_requests_local = true
    config.secret_key_base = "0" * 64
    config.public_file_server.enabled = true
    config.assets.compile = config.assets.debug = Rails.env.development?
    # As every app had before Rails 7. "react" is a package there.
    config.assets.paths << root.join("node_modules")

    # No eval, and no inline code without the nonce.
    config.content_security_policy { |policy| policy.script_src :self }
    config.content_security_policy_nonce_generator = ->(_request) { "c3BlY3M=" }
    config.content_security_policy_nonce_directives = %w[script-src]
  end
end

ReactManifest.configure do |config|
  config.always_include = ["ux_main"]
  config.ignore = ["drafts"]
  config.external_providers = { shout: "shout" }
end
