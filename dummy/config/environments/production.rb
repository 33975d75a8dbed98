# frozen_string_literal: true

Rails.application.configure do
  # The demo has no credentials. Without the variable, a restart ends every session.
  config.secret_key_base = ENV.fetch("SECRET_KEY_BASE") { SecureRandom.hex(64) }
  config.public_file_server.enabled = true
  config.log_level = :info
end
