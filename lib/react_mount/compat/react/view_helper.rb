# frozen_string_literal: true

module React
  module Rails
    # Hands `react_component` to the app's `view_helper_implementation`. Presenters and cells include it too.
    module ViewHelper
      # @rbs @__react_component_helper: untyped
      ReactMount::Compat::Settings.expose(self, :helper_implementation_class, :view_helper_implementation) do
        ComponentMount
      end

      # A controller's instance arrives with its other instance variables.
      #: (*untyped) ?{ (?untyped) -> untyped } -> String
      def react_component(*arguments, &block)
        host = self #: untyped
        helper = @__react_component_helper ||= ViewHelper.helper_implementation_class.new
        view = host if is_a?(ReactMount::IslandsHelper)
        ReactMount::Compat::Call.during(ReactMount::Compat::Call.new(view)) do
          helper.react_component(*arguments, &ReactMount::Compat::Arguments.captured(host, block))
        end
      end
    end
  end
end
