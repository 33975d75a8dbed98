# frozen_string_literal: true

RSpec.describe "An integer that JavaScript would round, with no settings" do
  def props_in(environment)
    allow(Rails).to receive(:env).and_return(ActiveSupport::StringInquirer.new(environment))
    allow(ReactMount).to receive(:config).and_return(ReactMount::Configuration.new)
    ReactMount::Props.new({ id: (2**53) + 1 }, owner: "Order")
  end

  %w[development test].each do |environment|
    it "raises in #{environment}" do
      expect { props_in(environment) }.to raise_error(ReactMount::PropsError, /Order: prop id.*as a string/)
    end
  end

  %w[production staging].each do |environment|
    it "is reported in #{environment}" do
      expect(reported_errors { props_in(environment) }.map(&:message)).to match [/Order: prop id.*as a string/]
    end
  end
end
