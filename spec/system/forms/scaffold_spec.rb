# frozen_string_literal: true

require "open3"

RSpec.describe "A Form and this Rails' scaffold, as generated" do
  include_context "with a Form"

  let(:libraries) { ["turbo"] }

  before(:context) do
    @root = Pathname(Dir.mktmpdir("scaffold"))
    script = <<~RUBY
      require "./dummy/config/application"
      Rails.application.load_generators
      Rails::Generators.invoke("scaffold_controller", %w[Memo title --skip-routes --no-helper --no-test-framework],
                               destination_root: #{@root.to_s.inspect})
    RUBY
    output, status = Open3.capture2e(RbConfig.ruby, "-e", script, chdir: PROJECT_ROOT)
    raise output unless status.success?
  end

  after(:context) { @root.rmtree }

  before do
    stub_const "Memo", Class.new(ApplicationRecord) { self.table_name = "records" }
    Memo.validates :title, length: { minimum: 4 }
    Memo.before_create { assign_attributes(date: Date.current, amount: 1) }
    Memo.delete_all
    stub_const "MemosController", Class.new(ApplicationController)
    load @root.join("app/controllers/memos_controller.rb")
    MemosController.prepend_view_path [@root.join("app/views"), FIXTURES.join("views")]
    MemosController.layout "pages"
  end

  it "shows its errors, and then the record that it has created" do
    open_form action: "/memos"
    fill_in "Title", with: "Tea"
    click_on "Save"
    expect(page).to have_state '{"title":["is too short (minimum is 4 characters)"]}'
    fill_in "Title", with: "Coffee"
    click_on "Save"

    expect(page).to have_text("Title: Coffee", normalize_ws: true).and have_current_path("/memos/#{Memo.sole.id}")
  end

  it "shows the record that it has updated" do
    save action: "/memos/#{Memo.create!(title: "Bread").id}", method: "patch"
    expect(page).to have_text "Title: Milk", normalize_ws: true
  end

  it "shows the list and the notice after a delete" do
    save action: "/memos/#{Memo.create!(title: "Bread").id}", method: "delete"
    expect(page).to have_text("Memo was successfully destroyed.").and have_current_path("/memos")
  end

  it "gives onSuccess the JSON, and stays" do
    save action: "/memos", hears: ["onSuccess"]
    eventually { expect(trace).to match [include("status" => 201, "data" => include("title" => "Milk"))] }
    expect(page).to have_state("{}").and have_current_path("/pages/main")

    save action: "/memos/#{Memo.sole.id}", method: "delete", hears: ["onSuccess"]
    eventually { expect(trace).to match [include("status" => 204)] }
  end

  it "finds the HTML partial for a Turbo Stream, and not Jbuilder's" do
    MemosController.define_method(:create) { @memo = Memo.create!(memo_params) }
    @root.join("app/views/memos/create.turbo_stream.erb").write(%(<%= turbo_stream.update("news") { render @memo } %>))
    ActionView::LookupContext::DetailsKey.clear
    save %(#{memo(action: "/memos")}<div id="news"></div>)

    expect(page).to have_css "#news", text: "Title: Milk", normalize_ws: true
  end
end
