# frozen_string_literal: true

module Bench
  # The production Rails app that is measured.
  module App
    RAILS = "Rails #{Rails::VERSION::STRING.to_f}".freeze
    VERSIONS = "#{RAILS} and Ruby #{RUBY_VERSION.to_f}".freeze

    class << self
      # Boots Rails and builds a folder of components. Load any peer first.
      def boot(components: "components")
        Rails.application.initialize!
        # A prerender that fell back to the browser would look fast, so any reported error ends the run.
        Rails.error.subscribe(self)
        build(components)
      end

      def build(components)
        ReactMount.config.component_paths = [components]
        ReactMount.build.clobber
        ReactMount.build.compile
      end

      def report(error, **)
        warn error.full_message
        Thread.main.raise(SystemExit.new(false))
      end

      def controller
        ApplicationController.new.tap do |controller|
          controller.request = ActionDispatch::Request.new(Rack::MockRequest.env_for("/").merge("rack.session" => {}))
          controller.response = ActionDispatch::Response.new
        end
      end

      # Our helper and two peers' have one name, so each is taken from its own module.
      def helper(owner = ReactMount::IslandsHelper, view: controller.view_context)
        owner.instance_method(:react_component).bind(view)
      end
    end
  end
end
