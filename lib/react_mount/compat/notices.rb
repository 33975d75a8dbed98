# frozen_string_literal: true

module ReactMount
  module Compat
    # Tells of each key or call that can have no effect, once in a process.
    module Notices
      DEAD_KEYS = %i[sprockets_strategy server_renderer_directories server_renderer_extensions addons].freeze #: Array[Symbol]
      MOUNT_STEPS = %i[generate_html_options rendered_tag].freeze #: Array[Symbol]
      RENDERER_STEPS = %i[compose_js main_render render_from_parts].freeze #: Array[Symbol]
      SAID = Set.new #: Set[String]

      class << self
        #: (String, String) -> void
        def no_effect(subject, replacement)
          warn "[react_mount] #{subject} has no effect. #{replacement}" if SAID.add?(subject)
        end

        # Apps override react-rails' private methods too, some of which stood for steps that we don't take.
        #: (untyped, untyped, Array[Symbol], String) -> void
        def overrides(owner, base, names, replacement)
          return unless owner.is_a?(Class) && owner <= base

          names.each do |name|
            next unless owner.method_defined?(name) || owner.private_method_defined?(name)

            no_effect("#{owner}##{name}", "Nothing calls it. Override #{replacement} instead.")
          end
        end

        #: (untyped) -> void
        def review(config)
          dead = DEAD_KEYS.select { |key| config[key].present? } + (config.keys - Settings::TABLE.keys)
          dead << :jsx_transform_options if config.jsx_transform_options.present? && !React::JSX.custom?
          dead.each { |key| no_effect("config.react.#{key}", Settings.verdict(key).last) }
          overrides(React::Rails::ViewHelper.helper_implementation_class, React::Rails::ComponentMount,
                    MOUNT_STEPS, "react_component")
          overrides(React::ServerRendering.renderer, React::ServerRendering::ExecJSRenderer,
                    RENDERER_STEPS, "render, before_render or after_render")
        end
      end
    end
  end
end
