# frozen_string_literal: true

require_relative "island/advice"

module ReactMount
  # One call of `react_component`: a name, props and options, which become an element.
  class Island
    NO_SLOTS = {}.freeze #: Hash[String, String]

    attr_reader :name #: String
    attr_reader :props #: Props
    attr_reader :options #: IslandOptions

    # @rbs @given_props: untyped
    #: (untyped, untyped, untyped) -> void
    def initialize(name, props, options)
      unless (name.is_a?(String) || name.is_a?(Symbol)) && !name.empty?
        raise OptionError, "react_component takes a component's name first, but got #{name.inspect.truncate(60)}."
      end

      @name = name.to_s.to_str
      @options = IslandOptions.for(@name, options)
      @given_props = props
      @props = Props.new(props, owner: @name, camelize: @options.camelize_props)
    end

    #: (untyped, Page) ?{ (Block) -> untyped } -> String
    def render(view, page, &block)
      check(page) if ReactMount.config.strict
      carry_files(page)
      slots = block ? capture_slots(view, &block) : NO_SLOTS
      check_props(slots, page)
      prerendered = Prerender::Content.render(self, slots, view, page) { opening } if options.prerender
      eager = options.eager?
      page.add(name, scripts: eager, block: !slots.empty?) if eager || options.prerender

      element(view, prerendered, prerendered&.html || placeholder(slots)).html_safe
    end

    private

    #: (Page) -> void
    def carry_files(page)
      @files = page.files_of(name) if Markup.marks_islands? && !options.static?
    end

    # All in one buffer, since copying large props costs as much as encoding them.
    #: (untyped, Prerender::Content?, String) -> String
    def element(view, prerendered, content)
      html = opening
      html << prerendered.attributes if prerendered
      html << " " << view.tag.attributes(options.attributes) unless options.attributes.empty?
      html << ">" << content << "</" << options.tag << ">"
    end

    # Our attributes come first, since the first of two with one name is the one that counts.
    # @rbs @opening: String?
    # @rbs @files: String?
    #: () -> String
    def opening
      @opening ||= begin
        html = "<#{options.tag}"
        Markup.append_attributes(html, name, props, options.load) unless options.static?
        html << @files if @files
        html
      end
    end

    #: (Hash[String, String]) -> String
    def placeholder(slots)
      mark = options.prerender ? Prerender::Content.failure(options) : ""
      return mark if slots.empty?

      mark + (options.static? ? slots.values : slots.map { |slot, html| Markup.slot(slot, html) }).join
    end

    #: (untyped) { (Block) -> untyped } -> Hash[String, String]
    def capture_slots(view, &)
      camelize = options.camelize_props
      camelize = ReactMount.config.camelize_props if camelize.nil?
      slots = Block.new(view, owner: name, camelize:).capture(&)
      clash = slots.keys.find { |slot| props.key?(slot) }
      raise OptionError, "#{name}: #{clash} is both a prop and a part of the block. Pass it once." if clash

      slots
    end

    #: (Hash[String, String], Page) -> void
    def check_props(slots, page)
      return unless ReactMount.config.check_props?

      PropCheck.island(self, @given_props, slots.equal?(NO_SLOTS) ? nil : slots, page)
    end

    #: (Page) -> void
    def check(page)
      NameCheck.new(name, page.manifest, ReactMount.build.browser_directory).call
      Advice.new(self).each { |advice| Log.warn("#{name}: #{advice}") }
    end
  end
end
