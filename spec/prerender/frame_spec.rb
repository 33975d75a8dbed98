# frozen_string_literal: true

RSpec.describe ReactMount::Prerender::Frame do
  it "reads and writes the frames that the renderer's tests do" do
    contract("frames").each do |example|
      bytes = [example["hex"]].pack("H*")

      expect(described_class.encode(JSON.generate(example["header"]), example["body"])).to eq bytes
      expect(described_class.decode(bytes)).to eq example.values_at("header", "body")
      expect((0...bytes.size).map { |size| described_class.complete?(bytes[0, size]) }).to all be false
    end
  end

  it "refuses a frame that is cut short, runs on, is huge or has a bad header" do
    good = described_class.encode("{}", "body")
    [good.chop, "#{good}x", "<html>Bad gateway", described_class.encode("[]", ""), described_class.encode("{", "")].each do |bytes|
      expect { described_class.decode(bytes.b) }.to raise_error(ReactMount::RendererError, /makes no sense/)
    end
  end
end
