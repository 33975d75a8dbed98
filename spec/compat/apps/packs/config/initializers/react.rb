# frozen_string_literal: true

Rails.application.config.react.server_renderer_options = { files: ["server_rendering.js"], replay_console: false }
Rails.application.config.react.server_renderer_extensions = %w[jsx js tsx ts]
