# frozen_string_literal: true

require_relative "props/camelizer"
require_relative "props/diagnosis"
require_relative "props/encoder"

module ReactMount
  # A component's props, as the JSON that the browser gets.
  #
  #   Props.new({ user_id: 1 }, owner: "Profile", camelize: true).json # => '{"userId":1}'
  class Props
    MAX_DEPTH = 100
    MAX_BYTES = 16 * 1024 * 1024
    MAX_SAFE_INTEGER = (2**53) - 1

    # Sixteen digits that are neither in a float nor at the start of a string.
    LONG_INTEGER = /[:,\[]-?\d{16,}[,\]}]/
    SIXTEEN_DIGITS = ("0" * 16).freeze #: String

    attr_reader :json #: String

    # `owner` names the props in errors.
    # @rbs @owner: String
    # @rbs @data: Hash[String, untyped]?
    #: (untyped, owner: String, ?camelize: bool?) -> void
    def initialize(value, owner:, camelize: nil)
      @owner = owner
      @json = encode(value)
      @json = camelized if camelize.nil? ? ReactMount.config.camelize_props : camelize
      check_integers
    end

    #: () -> bool
    def empty? = json == "{}"

    # The props as the browser will parse them.
    #: () -> Hash[String, untyped]
    def data
      @data ||= Encoder.parse(json)
    end

    # Parses only when the text of the key is there.
    #: (String) -> bool
    def key?(name) = json.include?(%("#{name}":)) && data.key?(name)

    private

    #: (untyped) -> String
    def encode(value)
      json = Encoder.dump(value = unwrap(value))
      check_size(json)
      json.start_with?("{") ? json : raise(not_an_object(json))
    rescue JSON::NestingError, SystemStackError
      raise error("props nest more than #{MAX_DEPTH} levels deep, or contain themselves. Pass only the fields needed.")
    rescue JSON::GeneratorError, EncodingError => e
      raise error(Diagnosis.unserializable(value, e))
    end

    # Serializers often define to_json alone, and its result gets the same checks as any other JSON.
    #: (untyped) -> untyped
    def unwrap(value)
      case value
      when nil then {}
      when String then parse(value)
      when Hash then value.instance_of?(Hash) ? value : parse(value.to_json)
      else parse(defined?(::Jbuilder) && ::Jbuilder === value ? value.target! : value.to_json) # rubocop:disable Style/CaseEquality
      end
    end

    #: (String) -> untyped
    def parse(text)
      check_size(text)
      parsed = Encoder.parse(text)
      parsed.nil? ? {} : parsed
    rescue JSON::NestingError
      raise
    rescue JSON::ParserError => e
      raise error("props are a string, but not JSON (#{e.message.scrub.truncate(100)}). Pass a hash or a JSON object.")
    end

    #: () -> String
    def camelized
      @data = Camelizer.new.call(data)
      Encoder.dump(@data)
    rescue Camelizer::Collision => e
      raise error(e.message)
    end

    #: (String) -> void
    def check_size(text)
      return if text.bytesize <= MAX_BYTES

      raise error("props are #{text.bytesize} bytes of JSON, and the limit is #{MAX_BYTES}. Send less at a time.")
    end

    #: () -> void
    def check_integers
      # Nearly all props fail the first test, which costs a tenth of the second.
      digits = json.b.tr("1-9", "0")
      suspect = digits.include?(SIXTEEN_DIGITS)
      digits.clear
      return unless suspect && json.match?(LONG_INTEGER)

      problem = Diagnosis.unsafe_integer(data)
      ReactMount.raise_or_report(error(problem)) if problem
    end

    #: (String) -> PropsError
    def not_an_object(json)
      kind = json.start_with?("[") ? "an array" : json.truncate(40)
      error("props must be an object, but are #{kind}. Give the value a name, as in { items: value }.")
    end

    #: (String) -> PropsError
    def error(problem) = PropsError.new("#{@owner}: #{problem}")
  end
end
