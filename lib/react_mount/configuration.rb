# frozen_string_literal: true

module ReactMount
  # The settings under `config.react_mount`. docs/configuration.md describes each.
  class Configuration
    boolean = ["true or false", ->(value) { [true, false].include?(value) }]
    count = ["a positive whole number", ->(value) { value.is_a?(Integer) && value.positive? }]
    list_of = ->(value, *types) { value.is_a?(Array) && value.all? { |item| types.any? { |type| item.is_a?(type) } } }

    # Each setting's default, what it takes, and the test of that.
    SETTINGS = {
      bundler: [-> { :built_in }, ":built_in, :app or :importmap",
                ->(value) { %i[built_in app importmap].include?(value) }],
      server_bundle: [-> {}, "the path of a script, or nil",
                      ->(value) { value.nil? || value.is_a?(String) || value.is_a?(Pathname) }],
      preact: [-> { false }, *boolean],
      camelize_props: [-> { false }, *boolean],
      check_props: [-> { Rails.env.development? || Rails.env.test? ? :raise : :off }, ":raise, :log or :off",
                    ->(value) { %i[raise log off].include?(value) }],
      component_paths: [-> { ["app/javascript/components"] }, "an array of folders",
                        ->(value) { list_of.call(value, String, Pathname) }],
      registered_names: [-> { [] }, "an array of names and regular expressions",
                         ->(value) { list_of.call(value, String, Regexp) }],
      strict: [-> { Rails.env.development? || Rails.env.test? }, *boolean],
      node: [-> { "node" }, "a command or a path", ->(value) { value.is_a?(String) || value.is_a?(Pathname) }],
      prerender_timeout: [-> { 3 }, "a positive number of seconds",
                          ->(value) { value.is_a?(Numeric) && value.positive? }],
      renderer_pool_size: [-> { 2 }, *count],
      renderer_memory_limit: [-> { 512 }, *count],
      renderer_url: [-> { ENV["REACT_MOUNT_RENDERER_URL"].presence }, "an http or https URL, or nil",
                     ->(value) { value.nil? || (value.is_a?(String) && value.match?(%r{\Ahttps?://\S+\z})) }],
      renderer_secret: [-> { ENV["REACT_MOUNT_RENDERER_SECRET"].presence }, "a string or nil",
                        ->(value) { value.nil? || value.is_a?(String) }],
      renderer: [-> {}, "an object with a render method, or nil", lambda { |value|
        value.nil? || value.respond_to?(:render)
      }],
      replay_console: [-> { false }, *boolean],
      size_warning: [-> { 500 }, "a positive number of kilobytes, or nil for no warning",
                     ->(value) { value.nil? || (value.is_a?(Numeric) && value.positive?) }]
    }.freeze #: Hash[Symbol, untyped]

    # @rbs!
    #   attr_accessor bundler: Symbol
    #   attr_accessor server_bundle: (String | Pathname)?
    #   attr_accessor preact: bool
    #   attr_accessor camelize_props: bool
    #   attr_accessor check_props: Symbol
    #   attr_accessor component_paths: Array[String | Pathname]
    #   attr_accessor registered_names: Array[String | Regexp]
    #   attr_accessor strict: bool
    #   attr_accessor node: String | Pathname
    #   attr_accessor prerender_timeout: Integer | Float
    #   attr_accessor renderer_pool_size: Integer
    #   attr_accessor renderer_memory_limit: Integer
    #   attr_accessor renderer_url: String?
    #   attr_accessor renderer_secret: String?
    #   attr_accessor renderer: Prerender::_Renderer?
    #   attr_accessor replay_console: bool
    #   attr_accessor size_warning: (Integer | Float)?

    SETTINGS.each_key do |name|
      define_method(name) { read(name) } # steep:ignore NoMethod
      define_method(:"#{name}=") { |value| assign(name, value) } # steep:ignore NoMethod
    end

    # @rbs @values: Hash[Symbol, untyped]
    #: () -> void
    def initialize
      @values = {}
    end

    # Whether our build makes the app's components. If not, the app's JavaScript calls `register` and `start`.
    #: () -> bool
    def builds? = bundler == :built_in

    # The check reads types from the files that our build has found.
    #: () -> bool
    def check_props? = check_props != :off && builds?

    # Whether the app's JavaScript answers for this name, so that no file has to.
    #: (String) -> bool
    def registered?(name) = !builds? || registered_names.any? { |pattern| [name].any?(pattern) }

    # Leaves out the secret.
    #: () -> String
    def inspect = "#<#{self.class}>"

    private

    # A default is worked out at first use, since tools like dotenv fill ENV after the gems are loaded.
    #: (Symbol) -> untyped
    def read(name) = @values.fetch(name) { assign(name, SETTINGS.fetch(name).first.call) }

    #: (Symbol, untyped) -> untyped
    def assign(name, value)
      _, description, test = SETTINGS.fetch(name)
      unless test.call(value)
        given = name == :renderer_secret ? "a #{value.class}" : value.inspect
        raise ConfigurationError, "config.react_mount.#{name} takes #{description}, and was given #{given}."
      end

      @values[name] = value
    end

    #: (Symbol, *untyped) -> bot
    def method_missing(name, *_args)
      key = name.to_s.delete_suffix("=")
      hint = Error.suggestion(key,
                              SETTINGS.keys.map(&:to_s)).presence || " The settings are #{SETTINGS.keys.join(", ")}."
      raise ConfigurationError, "config.react_mount has no setting #{key.inspect}.#{hint}"
    end

    #: (Symbol, bool) -> bool
    def respond_to_missing?(_name, _include_private) = false
  end
end
