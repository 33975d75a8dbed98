# frozen_string_literal: true

module ReactMount
  module Generators
    # What the template of a component class fills in.
    class RubyClass
      KEYWORDS = %w[alias and begin break case class def do else elsif end ensure false for if in module next nil not or
                    redo rescue retry return self super then true undef unless until when while yield]
                 .freeze #: Array[String]

      # Those that Ruby passes as JSON.
      attr_reader :props #: Array[Prop]

      # @rbs @component: String
      #: (String, Array[Prop]) -> void
      def initialize(component, props)
        @component = component
        @props = props.select(&:sample)
      end

      #: () -> String
      def path = "app/components/#{@component.underscore}_component.rb"

      # The one that Rails expects in that file.
      #: () -> String
      def name = "#{@component.underscore.camelize}Component"

      # Rails doesn't capitalize a letter with an accent.
      #: () -> void
      def check_name
        return if name.split("::").all?(/\A[[:upper:]]/)

        raise OptionError, "Rails would look for #{name} in #{path}, and no class can have that name. " \
                           "Start each part of the name with a letter from A to Z, or leave out --ruby."
      end

      # Nothing when the class's own name gives it.
      #: () -> String?
      def component_name
        @component unless name.delete_suffix("Component").gsub("::", "/") == @component
      end

      #: () -> String
      def parameters = props.map { |prop| "#{prop.key}:#{" nil" if prop.optional?}" }.join(", ")

      #: (Prop) -> String
      def argument(prop) = KEYWORDS.include?(prop.key) ? "binding.local_variable_get(:#{prop.key})" : prop.key
    end
  end
end
