# frozen_string_literal: true

module React
  module ServerRendering
    # The class that apps' renderers descend from. In spite of its name, it renders in react_mount's Node process.
    class ExecJSRenderer
      FILES_ARE_BUILT = "There is one build for the server. List its files in config.react.server_renderer_options."

      #: (*untyped) -> ExecJSRenderer
      def self.new(...) = super.tap { |renderer| renderer.context&.ready! }

      attr_reader :context #: ReactMount::Compat::ScriptContext

      # The `code:` and `files:` of the settings are in the build. Node runs any other `code:` once, before them.
      #: (?untyped) -> void
      def initialize(options = {})
        built = ServerRendering.renderer_options
        if options[:files].present? && Array(options[:files]).map(&:to_s) != ReactMount::Compat.server_files
          ReactMount::Compat::Notices.no_effect("files: in #{self.class}.new", FILES_ARE_BUILT)
        end
        @context = ReactMount::Compat::ScriptContext.new((options[:code] unless options[:code] == built[:code]))
      end

      #: (untyped, untyped, untyped) -> String
      def render(name, props, prerender_options)
        before = before_render(name, props, prerender_options)
        after = after_render(name, props, prerender_options)
        reply = context.render(request_for(name.to_s, props), before:, after:)
        pass_on(reply, name)
        error = reply.error
        raise error.is_a?(ReactMount::RendererError) ? error : PrerenderError.new(name, props, error), cause: nil if error

        html = reply.html
        (static?(prerender_options) ? html.gsub(ReactMount::Prerender::Content::HYDRATION_MARKS, "") : html).html_safe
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

      #: (String, untyped) -> ReactMount::Compat::ScriptRequest
      def request_for(name, props) = ReactMount::Compat::ScriptRequest.new(name, json_for(name, props))

      #: (untyped, untyped) -> String
      def json_for(name, props)
        return props if props.is_a?(String)

        call = ReactMount::Compat::Call.current
        # A subclass may have changed them in place.
        known = call.request if call && call.props.equal?(props) && instance_of?(BundleRenderer)
        known&.props || ReactMount::Props.new(props, owner: name.to_s, camelize: false).json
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

    # The default renderer. Its hooks get the props as JSON, and the options as a hash.
    class BundleRenderer < ExecJSRenderer
      NO_CONTAINERS = "react_mount builds the server's bundle from the components, and finds it by itself."

      class << self
        #: () -> nil
        def asset_container_class = nil

        #: (untyped) -> void
        def asset_container_class=(_container)
          ReactMount::Compat::Notices.no_effect("BundleRenderer.asset_container_class", NO_CONTAINERS)
        end
      end

      #: (untyped, untyped, untyped) -> String
      def render(name, props, prerender_options)
        options = prerender_options.is_a?(Hash) ? prerender_options : {} #: Hash[Symbol, untyped]
        render_function = prerender_options == :static ? "renderToStaticMarkup" : "renderToString"
        super(name, json_for(name, props), options.merge(render_function:))
      end
    end

    # Initializers name these, for asset_container_class.
    %i[EnvironmentContainer ManifestContainer PropshaftContainer SeparateServerBundleContainer WebpackManifestContainer
       YamlManifestContainer].each { |name| const_set(name, Class.new) }
  end
end
