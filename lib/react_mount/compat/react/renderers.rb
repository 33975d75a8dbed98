# frozen_string_literal: true

module React
  module ServerRendering
    # The class that apps' renderers descend from. In spite of its name, it renders in react_mount's Node process.
    class ExecJSRenderer
      FILES_ARE_BUILT = "There is one build for the server. List its files in config.react.server_renderer_options."

      #: (*untyped) -> ExecJSRenderer
      def self.new(...) = super.tap { |renderer| renderer.context&.ready! }

      attr_reader :context #: ReactMount::Compat::ScriptContext

      # The `code:` and `files:` of the settings are in the build. Node runs any other `code:` once, after them.
      #: (?untyped) -> void
      def initialize(options = {})
        built = ServerRendering.renderer_options
        if options[:files].present? && [*options[:files]].map(&:to_s) != ReactMount::Compat.server_files
          ReactMount::Compat::Notices.no_effect("files: in #{self.class}.new", FILES_ARE_BUILT)
        end
        @context = ReactMount::Compat::ScriptContext.new((options[:code] unless options[:code] == built[:code]))
      end

      #: (untyped, untyped, untyped) -> String
      def render(name, props, prerender_options)
        before = before_render(name, props, prerender_options)
        after = after_render(name, props, prerender_options)
        request = ReactMount::Compat::ScriptRequest.new(name.to_s, json_for(props), static: static?(prerender_options))
        reply = context.render(request, before:, after:)
        pass_on(reply, name)
        error = reply.error
        raise error.is_a?(ReactMount::RendererError) ? error : PrerenderError.new(name, props, error), cause: nil if error

        reply.html.html_safe
      end

      # JavaScript to run just before the render.
      #: (untyped, untyped, untyped) -> String
      def before_render(_name, _props, _prerender_options) = ""

      # JavaScript to run just after it, in the same function. The HTML is in `result`, which it may change.
      #: (untyped, untyped, untyped) -> String
      def after_render(_name, _props, _prerender_options) = ""

      #: () -> void
      def close_node = context&.close

      private

      #: (untyped) -> String
      def json_for(props)
        return props if props.is_a?(String)

        # A subclass may have changed them in place.
        known = ReactMount::Compat::Call.current&.json_of(props) if instance_of?(BundleRenderer)
        known || ReactMount::Props.new(props, owner: self.class.to_s, camelize: false).json
      end

      #: (untyped) -> bool
      def static?(options)
        options == :static || (options.is_a?(Hash) && options[:render_function] == "renderToStaticMarkup")
      end

      # Inside the helper, the core sees to the logs, the styles and the head.
      #: (ReactMount::Prerender::Reply, untyped) -> void
      def pass_on(reply, name)
        call = ReactMount::Compat::Call.current
        return call.reply = reply if call&.request

        context.log(reply, name)
      end
    end

    # What found a bundle's code for ExecJS. Initializers and renderers still name these.
    class EnvironmentContainer
      NEEDLESS = "react_mount builds the server's bundle from config.react.server_renderer_options[:files]."

      #: (untyped) -> String
      def find_asset(_path)
        ReactMount::Compat::Notices.no_effect("An asset container's find_asset", NEEDLESS)
        ""
      end
    end

    %i[ManifestContainer PropshaftContainer SeparateServerBundleContainer WebpackManifestContainer
       YamlManifestContainer].each { |name| const_set(name, Class.new(EnvironmentContainer)) }

    # The default renderer. Its hooks get the props as JSON, and the options as a hash.
    class BundleRenderer < ExecJSRenderer
      # Subclasses put these in their code. Node needs none of them.
      %i[CONSOLE_POLYFILL CONSOLE_REPLAY CONSOLE_RESET TIMEOUT_POLYFILL].each { |name| const_set(name, "") }

      class << self
        #: () -> nil
        def asset_container_class = nil

        #: (untyped) -> void
        def asset_container_class=(_container)
          ReactMount::Compat::Notices.no_effect("BundleRenderer.asset_container_class", EnvironmentContainer::NEEDLESS)
        end
      end

      #: (untyped, untyped, untyped) -> String
      def render(name, props, prerender_options) = super(name, prepare_props(props), prepare_options(prerender_options))

      #: () -> EnvironmentContainer
      def asset_container = EnvironmentContainer.new

      private

      #: (untyped) -> String
      def prepare_props(props) = json_for(props)

      #: (untyped) -> Hash[Symbol, untyped]
      def prepare_options(given) = { **(given.is_a?(Hash) ? given : {}), render_function: render_function(given) }

      #: (untyped) -> String
      def render_function(given) = given == :static ? "renderToStaticMarkup" : "renderToString"
    end
  end
end
