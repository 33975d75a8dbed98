# frozen_string_literal: true

Rails.application.configure do
  # A prerender that fails must fail the page, and on a busy machine Node takes seconds to start.
  config.react_mount.strict = true
  config.react_mount.prerender_timeout = 60
end

Rails.cache = ActiveSupport::Cache::FileStore.new(Rails.root.join("tmp/cache/store"))
ActiveSupport.on_load(:action_controller_base) { self.cache_store = Rails.cache }
