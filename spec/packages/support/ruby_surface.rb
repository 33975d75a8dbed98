# frozen_string_literal: true

# Prints what the gem offers, as JSON. It has a process of its own, since react-rails' surface changes the whole app.
# Of the methods and constants that it is given, it lists those that are public.
require_relative "../../../dummy/config/application"
require "react_mount/compat"
require "rails/generators"
require "rake"
require "rspec/expectations"

Rails.application.initialize!
Rails.application.load_tasks
ReactMount::Engine.root.glob("lib/generators/**/*_generator.rb").each { |file| require file }
%w[testing testing/assertions testing/matchers].each { |name| require "react_mount/#{name}" }
[ActionView::Base, ActionController::Base, ActionDispatch::IntegrationTest, Turbo::StreamsChannel].each(&:name)

offered = ARGV.select do |entry|
  path, kind, method = entry.partition(/[#.]/)
  owner = path.safe_constantize
  owner && (kind.empty? || (kind == "#" ? owner : owner.singleton_class).public_method_defined?(method))
end

generators = Rails::Generators.subclasses.select { |generator| generator.namespace.match?(/\Areact(_mount)?:/) }
usual = Rails::Generators::NamedBase.class_options.keys

puts JSON.generate(
  ruby: offered,
  settings: ReactMount::Configuration::SETTINGS.keys,
  options: ReactMount::IslandOptions::KEYS,
  strategies: ReactMount::IslandOptions::STRATEGIES,
  react_rails_settings: ReactMount::Compat::Settings::TABLE.keys,
  tasks: Rake::Task.tasks.map(&:name).grep(/\Areact_mount:/),
  generators: generators.flat_map do |generator|
    flags = (generator.class_options.keys - usual).map { |flag| "#{generator.namespace} --#{flag.to_s.dasherize}" }
    [generator.namespace, *flags]
  end
)
