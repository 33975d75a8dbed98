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
      # @rbs!
      #   def self.transformer_class: () -> untyped
      #   def self.transform_options: () -> untyped

      attr_accessor :transformer #: untyped

      #: () -> bool
      def custom? = ![BabelTransformer, JSXTransformer].include?(transformer_class)

      #   React::JSX.transform("<p />") # => 'React.createElement("p", null);'
      #: (String) -> String
      def transform(code) = (self.transformer ||= transformer_class.new(transform_options)).transform(code)
    end
  end
end
