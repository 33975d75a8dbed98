# frozen_string_literal: true

require "open3"
require "yaml"

RSpec.describe "The public surface" do
  listed = YAML.load_file("#{__dir__}/surface.yml")

  def printed_by(*command)
    output, errors, status = Open3.capture3(*command, chdir: PROJECT_ROOT)
    status.success? ? JSON.parse(output.lines.last) : raise(errors)
  end

  def source(pattern) = PROJECT_ROOT.glob(pattern).map { |path| path.read(encoding: "UTF-8") }.join

  before(:context) do
    browser = source("dist/browser/*.js")
    @offered = {
      **printed_by(RbConfig.ruby, "#{__dir__}/support/ruby_surface.rb", *listed.fetch("ruby")),
      **printed_by("node", "#{__dir__}/support/script-surface.mjs"),
      "attributes" => browser.scan(/"(data-[\w-]+|react-mount)"/).flatten,
      "events" => browser.scan(/\bannounce\("(\w+)"/).map { |(event)| "react-mount:#{event}" } +
                  source("lib/**/*.rb").scan(/(?:\binstrument\(|\bEVENT = )"([\w.]+)"/).flatten
    }
  end

  listed.each do |kind, names|
    it "still has all its #{kind.tr("_", " ")}" do
      expect(@offered.fetch(kind)).to include(*names)
    end
  end

  it "has each new setting, option, generator and event in surface.yml" do
    expect(listed.keys).to match_array(@offered.keys)
    %w[settings options strategies generators events].each do |kind|
      expect(listed.fetch(kind)).to include(*@offered.fetch(kind))
    end
  end
end
