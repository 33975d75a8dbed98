# frozen_string_literal: true

# Random components and shared modules, each with a stylesheet that fights every other over a property of the pair's own.
class StyleGraph
  MODULES = 10
  COMPONENTS = 4
  COMPUTED = "Object.fromEntries(arguments[0].map((name) => [name, getComputedStyle(document.body).getPropertyValue(name)]))"

  attr_reader :components

  def initialize(folder, random)
    @folder = folder
    @components = Array.new(COMPONENTS) { |index| "#{folder}/M#{index}" }
    parts = (COMPONENTS...MODULES).to_a
    # Graphs in which two components contradict each other have no right answer.
    until @imports && consistent?
      @imports = Array.new(MODULES) { |index| (parts.sample(random.rand(3), random:) - [index]).push(:own).rotate(random.rand(4) / 3 * -1) }
      @lazy = Array.new(COMPONENTS) { parts.sample(random.rand(2), random:) }
    end
  end

  def files
    @imports.each_with_index.flat_map do |imports, index|
      lines = imports.map { |one| %(import "./#{one == :own ? "_#{index}.css" : script(one)}";) }
      lines += @lazy.fetch(index, []).map { |one| %(globalThis.later = () => import("./#{script(one)}");) }
      rules = ((0...MODULES).to_a - [index]).map { |other| "#{property(index, other)}: s#{index};" }
      [["#{@folder}/#{script(index)}", "#{lines.join("\n")}\nexport default () => <p>M#{index}</p>;"],
       ["#{@folder}/_#{index}.css", "body { #{rules.join(" ")} }"]]
    end.to_h
  end

  def properties = (0...MODULES).to_a.combination(2).map { |pair| property(*pair) }

  # The pairs that the wrong sheet won, and the sheets that apply though none of `names` imports them.
  def faults(names, computed)
    orders = names.map { |name| order_of(components.index(name)) }
    lost = orders.flat_map { |order| order.combination(2).to_a }.reject { |a, b| computed.fetch(property(a, b)) == "s#{b}" }
    lost + (computed.values.uniq - [""] - orders.flatten.map { |index| "s#{index}" })
  end

  private

  def script(index) = index < COMPONENTS ? "M#{index}.jsx" : "_m#{index}.jsx"

  def property(*pair) = "--#{@folder}_#{pair.sort.join("_")}"

  def order_of(component)
    seen = Set.new
    [component, *@lazy[component]].flat_map { |index| sheets_of(index, seen) }
  end

  def sheets_of(index, seen)
    return [] unless seen.add?(index)

    @imports[index].flat_map { |one| one == :own ? index : sheets_of(one, seen) }
  end

  def consistent?
    pairs = Array.new(COMPONENTS) { |index| order_of(index).each_cons(2).to_a }.flatten(1)
    until pairs.empty?
      free = pairs.map(&:first) - pairs.map(&:last)
      return false if free.empty?

      pairs = pairs.reject { |pair| free.include?(pair.first) }
    end
    true
  end
end
