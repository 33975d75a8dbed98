# frozen_string_literal: true

require "action_view"

module React
  # react-rails' rule, which components rely on: every key goes through String#camelize.
  #
  #   React.camelize_props(first_name: "Ada", tags: [{ tag_id: 1 }]) # => {"firstName"=>"Ada", "tags"=>[{"tagId"=>1}]}
  #: (untyped) -> untyped
  def self.camelize_props(props)
    data = props.as_json
    return data.map { |item| camelize_props(item) } if data.is_a?(Array)

    data.is_a?(Hash) ? data.to_h { |key, value| [key.to_s.camelize(:lower), camelize_props(value)] } : data
  end

  module Rails
    # The release whose interface this follows.
    VERSION = "3.3.1"

    # The default `view_helper_implementation`. It turns a call in react-rails' terms into one of the core's.
    class ComponentMount
      %i[TagHelper TextHelper].each { |name| include ActionView::Helpers.const_get(name) }

      # @rbs @controller: untyped
      ReactMount::Compat::Settings.expose(self, :camelize_props_switch, :camelize_props)

      # For subclasses that build tags of their own.
      attr_accessor :output_buffer #: untyped

      #: () -> untyped
      def camelize_props_switch = ComponentMount.camelize_props_switch

      # Called before each action.
      #: (untyped) -> void
      def setup(controller)
        @controller = controller
      end

      # Called after each action.
      #: (untyped) -> void
      def teardown(_controller) = nil

      #: (untyped, ?untyped, ?untyped) ?{ (?untyped) -> untyped } -> String
      def react_component(name, props = {}, options = {}, &block)
        arguments = ReactMount::Compat::Arguments.new(name, props, options, camelize: camelize_props_switch)
        outer = ReactMount::Compat::Call.current
        call = ReactMount::Compat::Call.new(outer&.view || ReactMount::Compat::Call.spare_view(@controller))
        call.arguments = arguments
        call.prerender = -> { prerender_component(name, arguments.props, arguments.prerender) }
        ReactMount::Compat::Call.during(call) { arguments.render(call.view, block) }
      end

      private

      #: (untyped, untyped, untyped) -> String
      def prerender_component(name, props, prerender_options)
        (@controller.try(:react_rails_prerenderer) || ServerRendering).render(name, props, prerender_options)
      end
    end
  end
end
