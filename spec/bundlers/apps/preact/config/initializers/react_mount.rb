# frozen_string_literal: true

Rails.application.config.react_mount.preact = true
Rails.application.config.react_mount.registered_names = ["Stamp"]
