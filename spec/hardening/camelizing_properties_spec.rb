# frozen_string_literal: true

require "random/formatter"
require_relative "support/properties"

RSpec.describe "Camelizing random props" do
  include Properties

  def snake_case = [one_of("a", "id", "row2"), *up_to(2) { one_of("b", "name", "2", "3d") }].join("_")

  def data_key = one_of("_#{snake_case}", "#{snake_case}_", "a__b", "en_US", "A_B", "a/b_c", "1_2", "", random.uuid)

  # Props, and what Active Support's own camelize makes of their snake_case keys.
  def props_and_expected(depth)
    pairs = up_to(4) { chance?(0.7) ? snake_case.then { |key| [key, key.camelize(:lower)] } : [data_key] * 2 }
    pairs.uniq(&:last).each_with_object([{}, {}]) do |(key, camel), (props, expected)|
      props[one_of(key, key.to_sym)], expected[camel] = value_and_expected(depth)
    end
  end

  def value_and_expected(depth)
    return [snake_case] * 2 if depth.zero? || chance?(0.2)
    return Array.new(2) { value_and_expected(depth - 1) }.transpose if chance?(0.3)

    props, expected = props_and_expected(depth - 1)
    [one_of(props, props.with_indifferent_access, ActionController::Parameters.new(props).permit!), expected]
  end

  def camelized(props) = ReactMount::Props.new(props, owner: "It", camelize: true).json

  it "converts snake_case keys at every depth, and nothing else, and changes nothing the second time" do
    for_all(400) do
      props, expected = props_and_expected(3)

      expect([camelized(props), camelized(camelized(props))]).to all eq JSON.generate(expected)
    end
  end

  it "never loses a value to a collision" do
    outcomes = []
    for_all(400) do
      props = up_to(8) { up_to(3) { one_of("a", "_b", "B", "_1", "1", "_é", "É") }.join.prepend("a") }.index_with(&:itself)
      expect(JSON.parse(camelized(props)).values).to eq props.values
      outcomes << :kept
    rescue ReactMount::PropsError => e
      expect(props.keys).to include(*e.message.match(/the keys "(.+?)" and "(.+?)"/).captures)
      outcomes << :refused
    end

    expect(outcomes.uniq).to contain_exactly(:kept, :refused)
  end

  it "converts the keys of records and relations" do
    record = Record.new(Record.column_names.grep(/_on\z|_at\z/).index_with(Date.new(2026)))
    expected = JSON.parse(record.to_json).transform_keys { |key| key.camelize(:lower) }
    relation = Record.none.tap { |none| allow(none).to receive(:records).and_return([record]) }

    expect(expected.keys).to include(/[A-Z]/)
    expect(JSON.parse(camelized({ record:, relation: }))).to eq("record" => expected, "relation" => [expected])
    expect(JSON.parse(camelized(record))).to eq expected
  end
end
