# frozen_string_literal: true

require "rails"
require "action_controller/railtie"
require "propshaft"
require "react_mount"

class Edited < Rails::Application
  config.load_defaults 7.2
  config.root = __dir__
  config.eager_load = false
  config.enable_reloading = true
  config.secret_key_base = SecureRandom.hex(64)
  routes.append { root "pages#show" }
end
Rails.application.initialize!

PagesController = Class.new(ActionController::Base) do
  def show
    islands = render_to_string(inline: "<% names.each do |name| %><%= react_component name %><% end %>",
                               locals: { names: params.fetch(:names).split(",") })
    head = render_to_string(inline: '<link rel="icon" href="data:,"><%= react_mount_tags %>')
    render html: "<!DOCTYPE html><html><head>#{head}</head><body>#{islands}</body></html>".html_safe
  end
end

run Rails.application
Rails.application.load_server
