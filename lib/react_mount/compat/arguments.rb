# frozen_string_literal: true

module ReactMount
  module Compat
    # The arguments of react-rails' `react_component`, as the core takes them.
    class Arguments
      NO_BLOCK = proc {}

      # An app's implementation has no view to capture in, so its block returns the HTML. It may always yield.
      #: (untyped, untyped) -> untyped
      def self.captured(view, block)
        return NO_BLOCK unless block

        block.parameters.empty? ? proc { view.capture(&block) } : proc { |island| view.capture(island, &block) }
      end

      # As the app's renderer gets them.
      attr_reader :props, :prerender #: untyped

      # @rbs @name: untyped
      # @rbs @options: Hash[Symbol, untyped]
      # @rbs @camelize: untyped
      #: (untyped, untyped, untyped, camelize: untyped) -> void
      def initialize(name, props, options, camelize:)
        options = { tag: options } if options.is_a?(Symbol)
        unless options.nil? || options.respond_to?(:to_hash)
          raise OptionError, "#{name}: options must be a hash or a tag's symbol, but got #{options.inspect.truncate(60)}."
        end

        @name = name
        @options = (options || {}).to_hash.symbolize_keys
        @prerender = @options[:prerender]
        @camelize = @options.fetch(:camelize_props) { camelize || ReactMount.config.camelize_props }
        @props = camelized(numbered(props), legacy: camelize || !ReactMount.config.camelize_props)
      end

      #: (untyped, untyped) -> String
      def render(view, block)
        return island(view, nil) if block.nil? || block.equal?(NO_BLOCK)
        return island(view, block) unless children?

        # The prop is what the component gets, so the block can be no more than a placeholder.
        # Sealed, a slot's attribute in it replaces no prop. Without the new defaults the bytes stay react-rails'.
        @options[:"data-react-sealed"] = "" if ReactMount.config.defaults?("0.2")
        html = island(view, nil)
        prerender ? html : html.to_str.insert(html.rindex("</").to_i, view.capture(&block).to_s).html_safe
      end

      private

      #: (untyped, untyped) -> String
      def island(view, block)
        IslandsHelper.instance_method(:react_component).bind_call(view, @name, props, core_options(block), &block)
      end

      #: () -> bool
      def children? = Props.new(props, owner: @name.to_s, camelize: false).key?("children")

      # React took an array's items as the props "0", "1" and so on.
      #: (untyped) -> untyped
      def numbered(given)
        given.respond_to?(:to_ary) ? given.as_json.each_with_index.to_h { |item, index| [index.to_s, item] } : given
      end

      # An app that has moved the setting to config.react_mount has the core's rule.
      #: (untyped, legacy: untyped) -> untyped
      def camelized(given, legacy:)
        return given unless @camelize

        legacy ? React.camelize_props(given) : Props.new(given, owner: @name.to_s, camelize: true).data
      end

      # The keys are camelized by now, but not the names of any slots.
      #: (untyped) -> Hash[Symbol, untyped]
      def core_options(block)
        options = @options.merge(camelize_props: @camelize && block&.parameters&.any? ? true : false)
        return options if prerender.to_s == "static"

        # Any other value is for the app's renderer to read.
        options[:prerender] &&= true
        { "data-react-cache-id": "#{@name}-0" }.merge(options)
      end
    end
  end
end
