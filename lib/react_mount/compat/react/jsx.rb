# frozen_string_literal: true

module React
  # JSX from Ruby. Sprockets comes here for each .jsx file.
  module JSX
    # The class that apps' transformers descend from. In spite of its name, it runs esbuild.
    class BabelTransformer
      # @rbs @transform_options: untyped
      #: (?untyped) -> void
      def initialize(options = {})
        @transform_options = options
      end

      #: (String) -> String
      def transform(code) = ReactMount::Compat::Scripts.compile(code)
    end

    class JSXTransformer < BabelTransformer; end

    DEFAULT_TRANSFORMER = BabelTransformer

    # For an app that registers it with Sprockets for an extension of its own.
    class Processor
      #: (Hash[Symbol, untyped]) -> String
      def self.call(input) = JSX.transform(input[:data])
    end

    ReactMount::Compat::Settings.expose(self, :transformer_class, :jsx_transformer_class) { DEFAULT_TRANSFORMER }
    ReactMount::Compat::Settings.expose(self, :transform_options, :jsx_transform_options) { {} }

    class << self
      # @rbs skip
      attr_accessor :transformer

      #: () -> bool
      def custom? = ![BabelTransformer, JSXTransformer].include?(transformer_class)

      # Changes with the transformer's options and code, so that Sprockets compiles again.
      #: () -> String
      def cache_key
        files = transformer_class.ancestors.filter_map do |owner|
          owner.instance_method(:transform).source_location&.first if owner.method_defined?(:transform, false)
        end
        sources = files.select { |file| File.file?(file) }.map { |file| File.binread(file) }
        ActiveSupport::Digest.hexdigest([transformer_class.name, transform_options.to_json, *sources].map(&:to_s).map(&:b).join)
      end

      #   React::JSX.transform("<p />") # => 'React.createElement("p", null);'
      #: (String) -> String
      def transform(code) = (self.transformer ||= transformer_class.new(transform_options)).transform(code)
    end
  end
end
