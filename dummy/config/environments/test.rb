# frozen_string_literal: true

Rails.application.configure do
  config.action_dispatch.show_exceptions = Rails.gem_version >= Gem::Version.new("7.1") ? :none : false
  config.action_controller.perform_caching = true
  config.action_mailer.delivery_method = :test
  config.cache_store = :memory_store
end
