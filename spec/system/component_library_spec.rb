# frozen_string_literal: true

RSpec.describe "Islands made with MUI" do
  before do
    use_components FIXTURES.join("css_in_js")
    ReactMount.build.manifest
  end

  def modal_page(word)
    define_page :main, <<~ERB, with: ["turbo"], head: %(<meta name="turbo-refresh-method" content="morph">)
      <main><%= react_component "Controls.Modal" do %>#{word} <a href="/pages/other">Away</a><% end %></main>
    ERB
  end

  def locks = js("[document.body.style.overflow, !!document.querySelector('main').ariaHidden]")

  it "keeps a modal's lock on the page through a morph, and lifts it on closing" do
    modal_page "old"
    visit "/pages/main"
    click_on "Open"
    expect(page).to have_css "[role=dialog]", text: "old"
    modal_page "new"
    run_js %(Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>'))

    expect(page).to have_css "[role=dialog]", text: "new"
    expect(locks).to eq ["hidden", true]
    press :escape
    eventually { expect(locks).to eq ["", false] }
  end

  it "comes back unlocked after a link in a modal" do
    define_page :other, "Other page", with: ["turbo"]
    modal_page "word"
    visit "/pages/main"
    click_on "Open"
    click_on "Away"
    expect(page).to have_text "Other page"
    run_js "history.back()"

    expect(page).to have_button "Open"
    expect(locks).to eq ["", false]
    expect(page_errors).to be_empty
  end

  it "opens a select with the click that wakes it" do
    visit_page %(<%= react_component "Controls.Choice", {}, prerender: true, load: :interaction %>)
    find("[role=combobox]").click

    expect(page).to have_css "[role=option]", text: "Large"
  end
end
