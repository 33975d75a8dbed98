# frozen_string_literal: true

ENV["RAILS_ENV"] = "test"

require_relative "../dummy/config/application"

# The specs' own components and pages are added to the dummy app here, so they stay out of its navigation.
FIXTURES = Pathname(__dir__).join("fixtures")
PROJECT_ROOT = Pathname(__dir__).parent
ReactMount.config.component_paths += [FIXTURES.join("components")]
# On a busy machine Node can take seconds to start. The specs of the limit set their own.
ReactMount.config.prerender_timeout = 20
Rails.application.initialize!

require "rspec/rails"
Pathname(__dir__).glob("support/*.rb").sort.each { |file| require file }

RSpec.configure do |config|
  config.disable_monkey_patching!
  config.infer_spec_type_from_file_location!
  config.example_status_persistence_file_path = "tmp/rspec_status"
  config.order = :random
  Kernel.srand config.seed
end
