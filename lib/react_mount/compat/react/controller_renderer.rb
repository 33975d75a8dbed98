# frozen_string_literal: true

module React
  module Rails
    # What `render component:` makes of its options.
    #
    #   render component: "TodoList", props: { todos: }, tag: "span", class: "todo", status: :created
    class ControllerRenderer
      include ViewHelper

      KEYS = %i[tag class id data aria prerender camelize_props].freeze #: Array[Symbol]

      # Turns it into `render react_component:`, whose template keeps props from ever being read as ERB.
      module Option
        private

        #: (Array[untyped]) -> Array[untyped]
        def react_screen_arguments(args)
          given = args.first
          super(given.is_a?(Hash) && given.key?(:component) ? [ControllerRenderer.new.screen(given)] : args)
        end
      end

      #: (?untyped) -> void
      def initialize(options = {})
        @__react_component_helper = options[:controller].try(:__react_component_helper)
      end

      # The element alone.
      #: (untyped, untyped) ?{ (?untyped) -> untyped } -> String
      def call(name, options, &) = react_component(name, options.fetch(:props, {}), helper_options(options), &)

      # react-rails answered with HTML whichever format was asked for.
      #: (Hash[Symbol, untyped]) -> Hash[Symbol, untyped]
      def screen(given)
        { formats: :html, **given.except(:component, *KEYS), react_component: given[:component],
          tag_options: helper_options(given) }
      end

      private

      #: (untyped) -> Hash[Symbol, untyped]
      def helper_options(given) = default_options.merge(given.slice(*KEYS))

      #: () -> Hash[Symbol, untyped]
      def default_options = { prerender: true }
    end
  end
end
