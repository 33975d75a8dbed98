# frozen_string_literal: true

module ReactMount
  module Compat
    # The call of `react_component` that is under way. react-rails' classes, which apps extend, have no argument for
    # the view, nor the core for their props and options, so these travel beside the calls.
    class Call
      class << self
        #: () -> Call?
        def current = Thread.current[:react_mount_compat_call]

        #: [T] (Call) { () -> T } -> T
        def during(call)
          outer = current
          Thread.current[:react_mount_compat_call] = call
          yield
        ensure
          Thread.current[:react_mount_compat_call] = outer
        end

        # For a presenter, a job or a console, which has none of its own.
        #: (?untyped) -> untyped
        def spare_view(controller = nil) = controller.try(:view_context) || ActionController::Base.new.view_context
      end

      attr_reader :view #: untyped
      # Gives the component's HTML, by way of the app's renderer.
      attr_accessor :prerender #: (^() -> untyped)?
      attr_accessor :arguments #: Arguments?
      # What the core asked for, and what Node last answered.
      attr_accessor :request #: Prerender::Request?
      attr_accessor :reply #: Prerender::Reply?

      #: (untyped) -> void
      def initialize(view)
        @view = view
      end

      # Saves encoding this call's props a second time.
      #: (untyped) -> String?
      def json_of(props) = (request&.props if arguments&.props.equal?(props))
    end
  end
end
