# frozen_string_literal: true

Rails.application.config.react_mount.bundler = :app
Rails.application.config.react_mount.server_bundle = "ssr/server.cjs"
