# frozen_string_literal: true

module ReactMount
  module Compat
    module Scripts
      # Sprockets' processor of JSX. A file that has become a module leaves only a call in its place.
      module Jsx
        class << self
          #: () -> String
          def cache_key = "#{Pipeline.cache_key}-#{React::JSX.cache_key}"

          #: (untyped) -> Hash[Symbol, untyped]
          def call(input)
            path = Pathname(input[:filename]).relative_path_from(Rails.root).to_s
            source = React::JSX.custom? ? React::JSX.transform(input[:data]) : input[:data]
            code, name = COMPILER.ask(:script, { source:, path: }).values_at("code", "defaultName")
            return Pipeline.replace(input, code) unless name

            Pipeline.replace(input, "runReactMountModule(#{path.to_json});\n")
                    .merge(Modules::KEY => { path => { source:, defaultName: name } })
          end
        end
      end
    end
  end
end
