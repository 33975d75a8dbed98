# frozen_string_literal: true

# The name that react-manifest-rails' initializer uses.
module ReactManifest
  #: () -> ReactMount::Compat::Ux::Configuration
  def self.configuration = ReactMount::Compat::Ux.config

  #: () { (ReactMount::Compat::Ux::Configuration) -> void } -> void
  def self.configure = yield(configuration)
end
