# frozen_string_literal: true

ReactManifest.configure do |config|
  config.ux_root = "app/assets/javascripts/ux"
  config.app_dir = "app"
  config.output_dir = "app/assets/javascripts"
  config.always_include = ["ux_main"]
  config.ignore = ["legacy"]
  config.verbose = false
end
