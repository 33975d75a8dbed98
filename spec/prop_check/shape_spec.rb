# frozen_string_literal: true

RSpec.describe "Validating like rows as one" do
  def ref(name) = { "$ref" => "#/$defs/#{name}" }

  def sample(random, depth = 0)
    case random.rand(depth > 2 ? 2 : 6)
    when 0 then [1, 2, 2.0, 3].sample(random:)
    when 1 then ["a", "b", nil, true].sample(random:)
    when 2..4 then Array.new(random.rand(7)) { [1, 2, sample(random, depth + 1)].sample(random:) }
    else { "id" => sample(random, depth + 1) }
    end
  end

  it "always gives json_schemer's verdict on the whole data" do
    definitions = {
      "props" => { "type" => "object", "properties" => { "value" => ref("value") }, "required" => ["value"] },
      "value" => { "anyOf" => [{ "enum" => ["a", 2] }, ref("pair"), ref("row"), ref("record")] },
      "pair" => { "type" => "array", "prefixItems" => [{ "type" => "number" }] * 2, "minItems" => 2, "maxItems" => 2 },
      "row" => { "type" => "array", "prefixItems" => [{ "enum" => [1] }], "minItems" => 3, "items" => ref("value") },
      "record" => { "type" => "object", "properties" => { "id" => ref("value") }, "required" => ["id"] }
    }
    ours = ReactMount::PropCheck::Schema.new(ref("props"), definitions, declared: nil)
    whole = JSONSchemer.schema({ **ref("props"), "$defs" => definitions })
    random = Random.new(RSpec.configuration.seed)
    samples = Array.new(1000) { { "value" => sample(random) } }

    expect(samples.map { |data| whole.valid?(data) }.uniq).to contain_exactly(true, false)
    expect(samples.reject { |data| ours.findings(data, may_omit: :nothing).none?(&:error?) == whole.valid?(data) })
      .to be_empty
  end
end
