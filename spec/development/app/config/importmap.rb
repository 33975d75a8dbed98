# frozen_string_literal: true

pin "turbo", to: "turbo.min.js"
