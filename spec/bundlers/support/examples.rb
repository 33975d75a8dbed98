# frozen_string_literal: true

require_relative "bundled_app"

# What every app does with the shared pages and components, however they are bundled.
RSpec.shared_examples "working islands" do
  it "mounts an island with its block, and keeps its state when a stream brings props" do
    open_page "home"
    page.click_button "Clicks: 0"
    page.click_button "Stream"

    expect(page).to have_css("[lang=en] > button", text: "Streamed: 1")
    expect(js("errors")).to be_empty
  end

  it "finds folders, named exports and what _app registers, with new context after a Turbo visit" do
    open_page "home"
    expect(page).to have_button("Clicks: 0")
    page.click_link "Records"

    expect(page).to have_text("A table of 2 rows\nA named export\nRegistered in _app")
    expect(page).to have_css("[lang=fr]", count: 3)
    expect([reloaded?, js("errors")]).to eq [false, []]
  end

  it "shows a Form's errors, and visits its redirect" do
    open_page "form"
    page.click_button "Send"
    expect(page).to have_text("is missing")
    page.fill_in "page", with: "records"
    page.click_button "Send"

    expect(page).to have_text("A table of 2 rows")
    expect([reloaded?, js("errors")]).to eq [false, []]
  end

  it "shows a deferred prop, and reloads it" do
    open_page "asking"
    expect(page).to have_css("output:not(.waiting)", text: "Page 1 in en")
    page.click_button "Next"

    expect(page).to have_css("output", text: "Page 2 in en")
    expect(js("errors")).to be_empty
  end

  it "takes no test or private file for a component, and mounts the other islands" do
    open_page "private"

    expect(page).to have_button("Count: 0").and have_css("[data-react-status=failed]", count: 3, visible: :all)
    expect(js("errors")).to all(include("is not a component"))
  end
end

RSpec.shared_examples "prerendering" do
  it "prerenders the fallback of a deferred prop" do
    expect(app.html("/pages/asking?prerender=1").at("output").text).to eq "Waiting"

    open_page "asking?prerender=1"
    expect(page).to have_css("output:not(.waiting)", text: "Page 1 in en").and have_css("output", count: 1)
    expect(js("errors")).to be_empty
  end

  it "prerenders with _app, _server and the block, and hydrates that HTML" do
    expect(app.html("/pages/prerendered").at("body").text.squish)
      .to include("Clicks: 0A block", "mark { color: rgb(1, 2, 3) }Registered in _app")

    open_page "prerendered"
    expect(page).to have_css("[data-react-status=mounted]", count: 2)
    page.click_button "Clicks: 0"
    expect(page).to have_button("Clicks: 1")
    expect([js("sent.isConnected"), js("errors")]).to eq [true, []]
  end
end
