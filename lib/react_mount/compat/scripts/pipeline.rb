# frozen_string_literal: true

module ReactMount
  module Compat
    module Scripts
      # Teaches Sprockets what react-rails taught it.
      module Pipeline
        JAVASCRIPT = "application/javascript"
        JSX = "application/jsx"
        COFFEE = "application/jsx+coffee"

        class << self
          # @rbs self.@cache_key: String?

          #: (untyped) -> void
          def install(sprockets)
            add_path(sprockets)
            if Sprockets::VERSION.start_with?("3.")
              sprockets.register_engine(".jsx", Jsx, mime_type: JAVASCRIPT, silence_deprecation: true)
            else
              register_types(sprockets)
            end
            [Assets, Declarations].each { |processor| sprockets.register_postprocessor(JAVASCRIPT, processor) }
            sprockets.register_bundle_metadata_reducer(JAVASCRIPT, Modules::KEY, {}, :merge)
            sprockets.register_bundle_processor(JAVASCRIPT, Modules)
          end

          #: () -> String
          def cache_key = @cache_key ||= "react_mount-#{NpmPackage.digest}-#{Compat.variant}"

          # A processor's result. Without a map of the new length, all later files in the bundle would be mapped wrongly.
          #: (untyped, String) -> Hash[Symbol, untyped]
          def replace(input, data)
            return { data: } unless defined?(Sprockets::Preprocessors::DefaultSourceMap)

            Sprockets::Preprocessors::DefaultSourceMap.new.call(input.merge(data:, metadata: {}))
          end

          # The asset's dependencies, with these files.
          #: (untyped, Array[String]) -> Set[String]
          def depending_on(input, files)
            Set.new(input[:metadata][:dependencies]) + files.map { |file| input[:environment].build_file_digest_uri(file) }
          end

          private

          # After the app's own files, but ahead of node_modules, where "react" is a package that no browser can run.
          #: (untyped) -> void
          def add_path(sprockets)
            paths = sprockets.paths.dup
            paths.insert(paths.index { |path| File.basename(path) == "node_modules" } || -1, Assets::FOLDER)
            sprockets.clear_paths
            paths.each { |path| sprockets.append_path(path) }
          end

          #: (untyped) -> void
          def register_types(sprockets)
            sprockets.register_mime_type(JSX, extensions: %w[.jsx .js.jsx .es.jsx .es6.jsx], charset: :unicode)
            sprockets.register_mime_type(COFFEE, extensions: %w[.jsx.coffee .js.jsx.coffee], charset: :unicode)
            sprockets.register_transformer(JSX, JAVASCRIPT, Jsx)
            sprockets.register_transformer(COFFEE, JSX, Sprockets::CoffeeScriptProcessor)
            sprockets.register_transformer_suffix(JSX, 'application/\2+ruby', ".erb", Sprockets::ERBProcessor)
            { JSX => ["//", ["/*", "*/"]], COFFEE => ["#", ["###", "###"]] }.each do |type, comments|
              sprockets.register_preprocessor(type, Sprockets::DirectiveProcessor.new(comments:))
            end
          end
        end
      end
    end
  end
end
