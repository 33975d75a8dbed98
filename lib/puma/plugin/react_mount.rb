# frozen_string_literal: true

require "active_support/lazy_load_hooks"
require "puma/plugin"

# `plugin :react_mount` in config/puma.rb warms the renderers of each process that serves pages, and of no other.
Puma::Plugin.create do
  define_method(:start) do |launcher| # steep:ignore NoMethod
    # Unless the app is preloaded, it has not booted yet.
    warm = proc { ActiveSupport.on_load(:after_initialize) { ReactMount.warm_renderer } }
    next warm.call unless launcher.options[:workers].to_i.positive?

    launcher.config.configure do |_command_line, file|
      file.respond_to?(:before_worker_boot) ? file.before_worker_boot(&warm) : file.on_worker_boot(&warm)
    end
  end
end
