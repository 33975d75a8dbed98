# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "The prop check of a development server" do
  include Editing

  let(:app) { EditedApp.new }
  let(:folder) { app.root.join("tmp/react_mount/development") }

  after { app.destroy }

  def extracted = folder.join("prop_schemas.jsonl").each_line.flat_map { |line| JSON.parse(line)["components"].keys }

  it "starts TypeScript for the first island, and extracts only what pages show" do
    %w[Badge Label].each do |name|
      component "#{name}.tsx", "export default ({ size }: { size: number }) => size;"
      view name.downcase, %(<%= react_component "#{name}", { size: "large" } %>)
    end
    view "home", "No islands"
    expect(app.start.get("/pages/home").code).to eq("200")
    expect(folder.glob("prop_*")).to be_empty

    expect(app.get("/pages/badge").body).to include("PropTypeError")
    expect(extracted).to eq(["Badge"])
    expect(app.get("/pages/label").body).to include("PropTypeError")
    expect(extracted).to eq(%w[Badge Label])
  end
end
