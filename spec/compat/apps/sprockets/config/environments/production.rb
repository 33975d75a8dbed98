# frozen_string_literal: true

Rails.application.configure do
  config.assets.compile = false
  config.react.variant = :production
end
