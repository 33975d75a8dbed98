# frozen_string_literal: true

Rails.application.config.react_mount.preact = true
