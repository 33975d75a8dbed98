# frozen_string_literal: true

module Bench
  # The production Rails app that is measured.
  module App
    class << self
      # Boots Rails and builds a folder of components. Require any peer's gem first.
      def boot(components: "components")
        ReactMount.config.component_paths = [components]
        Rails.application.initialize!
        # A prerender that fell back to the browser would look fast, so any reported error ends the run.
        Rails.error.subscribe(self)
        ReactMount.build.clobber
        ReactMount.build.compile
      end

      def report(error, **) = abort(error.full_message)

      def controller
        ActionController::Base.new.tap do |controller|
          controller.request = ActionDispatch::Request.new(Rack::MockRequest.env_for("/").merge("rack.session" => {}))
          controller.response = ActionDispatch::Response.new
        end
      end

      # Our helper and react-rails' have one name, so each is taken from its own module.
      def helper(owner = ReactMount::IslandsHelper, view: controller.view_context)
        owner.instance_method(:react_component).bind(view)
      end
    end
  end
end
