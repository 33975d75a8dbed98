# frozen_string_literal: true

module ReactMount
  module Generators
    # A type from the command line, as TypeScript spells it.
    #
    #   PropType.parse("array{oneOf{a,b}}").code # => '("a" | "b")[]'
    class PropType
      OBJECT = "{ [key: string]: unknown }"

      # Each type's TypeScript, how a component shows it, and a value in Ruby. Rails' types are what their JSON is.
      KINDS = {
        %w[string text citext uuid token binary enum inet cidr macaddr] => ["string", :text, '"Text"'],
        %w[rich_text] => ["string", :text, '"<p>Text</p>"'],
        %w[attachment] => ["string", :text, '"/file.png"'],
        %w[decimal numeric money] => ["string", :text, '"9.99".to_d'],
        %w[date] => ["string", :text, "Date.current"],
        %w[datetime time timestamp timestamptz] => ["string", :text, "Time.current"],
        %w[number integer bigint float primary_key references belongs_to] => ["number", :text, "1"],
        %w[bool boolean] => ["boolean", :flag, "true"],
        %w[any json jsonb] => ["unknown", :json, "{}"],
        %w[array] => ["unknown[]", :json, "[]"],
        %w[attachments] => ["string[]", :json, "[]"],
        %w[object shape hstore] => [OBJECT, :json, "{}"],
        %w[node] => ["ReactNode", :node, nil],
        %w[element] => ["ReactElement", :node, nil],
        %w[func] => ["() => void", :callback, nil]
      }.flat_map { |names, kind| names.map { |name| [name, kind] } }.to_h.freeze #: Hash[String, untyped]

      COMPOSITES = { "array" => :list, "shape" => :shape, "oneOf" => :choice, "oneOfType" => :union,
                     "instanceOf" => :instance }.freeze #: Hash[String, Symbol]

      # The browser's own classes, with any type arguments that they need.
      BUILT_IN = %w[Array<unknown> Blob Date Element Error File FormData HTMLElement Map<unknown,unknown>
                    Promise<unknown> RegExp Set<unknown> URL URLSearchParams]
                 .to_h { |code| [code.sub(/<.*/, ""), code.sub(",", ", ")] }.freeze #: Hash[String, String]

      # What stands between two commas, with any braces in it kept whole.
      ITEM = /(?:[^,{}]|(?<braces>\{(?:[^{}]|\g<braces>)*\}))+/
      FORM = /\A(?<name>\w+)(?:\{(?<inside>(?:#{ITEM}|,)*+)\})?\z/

      class << self
        #: (String) -> PropType
        def parse(text)
          form = FORM.match(text) or raise OptionError, "#{text.inspect} is not a type. Check its braces."
          name = form[:name].to_s
          items = form[:inside].to_s.gsub(ITEM).map(&:strip).reject(&:empty?)
          return send(COMPOSITES.fetch(name), items) if COMPOSITES.key?(name) && items.any?

          # Rails' own braces, as in string{40}, say nothing about JSON.
          code, display, sample = KINDS.fetch(name) { raise OptionError, unknown(name) }
          new(code, display, sample)
        end

        private

        #: (Array[String]) -> PropType
        def list(items)
          item = union(items)
          new(item.code.match?(/\||=>/) ? "(#{item.code})[]" : "#{item.code}[]", :json, "[]", [item])
        end

        #: (Array[String]) -> PropType
        def shape(items)
          fields = Prop.parse_all(items)
          sample = "{ #{fields.filter_map(&:sample).join(", ")} }"
          new("{ #{fields.map(&:declaration).join("; ")} }", :json, sample, fields.map(&:type))
        end

        #: (Array[String]) -> PropType
        def choice(items)
          values = items.map { |item| item.sub(/\A(["'])(.*)\1\z/, '\2') }.uniq
          return new(values.join(" | "), :text, values.first) if items.all?(/\A-?(0|[1-9]\d*)(\.\d+)?\z/)

          # In JSX the type is in a comment, which "*/" would end.
          new(values.map { |value| JSON.generate(value).gsub("*/") { "*\\/" } }.join(" | "), :text, values.first.inspect)
        end

        #: (Array[String]) -> PropType
        def union(items)
          types = items.map { |item| item.match?(/\A[A-Z]/) ? instance([item]) : parse(item) }.uniq(&:code)
          return types.first if types.one?

          code = types.map { |type| type.display == :callback ? "(#{type.code})" : type.code }.join(" | ")
          new(code, common_display(types.map(&:display)), types.filter_map(&:sample).first, types)
        end

        # React shows text and nodes alike.
        #: (Array[Symbol]) -> Symbol
        def common_display(displays) = %i[text node].find { |kind| (displays - [:text, kind]).empty? } || :json

        #: (Array[String]) -> PropType
        def instance(items)
          name = items.join(",")
          raise OptionError, "instanceOf takes one class, as in instanceOf{Date}." unless name.match?(/\A[A-Z]\w*\z/)

          return parse(name.downcase) if %w[Boolean Number Object String].include?(name)

          BUILT_IN.key?(name) ? new(BUILT_IN.fetch(name), :json, nil) : new(name, :class, "{}")
        end

        #: (String) -> String
        def unknown(name)
          composite = COMPOSITES.keys.reverse.find { |start| name.start_with?(start) }
          return "#{name} needs its braces, in quotes so that the shell keeps them: 'name:#{composite}{...}'." if composite

          known = KINDS.keys | COMPOSITES.keys
          "#{name.inspect} is not a type.#{Error.suggestion(name, known).presence || " The types are #{known.join(", ")}."}"
        end
      end

      attr_reader :code #: String
      attr_reader :display #: Symbol
      # Nothing for what JSON can't carry.
      attr_reader :sample #: String?

      # @rbs @parts: Array[PropType]
      #: (String, Symbol, String?, ?Array[PropType]) -> void
      def initialize(code, display, sample, parts = [])
        @code = code
        @display = display
        @sample = sample
        @parts = parts
      end

      # This type and all that it is made of.
      #: () -> Array[PropType]
      def flatten = [self, *@parts.flat_map(&:flatten)]
    end
  end
end
