# frozen_string_literal: true

Rails.application.configure do
  config.react.variant = :development
  config.react.addons = true
end
