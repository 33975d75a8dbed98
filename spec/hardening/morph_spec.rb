# frozen_string_literal: true

RSpec.describe "A morph that moves ids around an island", type: :system do
  def morph(from:, to:)
    visit_page %(<main id="list">#{from}</main>), with: %w[turbo]
    wait_for_islands
    yield if block_given?
    html = render_erb("#{to}<p>The end</p>")
    run_js "Turbo.renderStreamMessage(arguments[0])",
           %(<turbo-stream action="update" method="morph" target="list"><template>#{html}</template></turbo-stream>)
    expect(page).to have_text "The end"
  end

  it "keeps the state and children of an island that loses its wrapper" do
    island = %(<%= react_component("Counter", {}, id: "it") { "child" } %>)
    morph(from: "<div>#{island}</div>", to: island) { click_on "Count: 0" }

    expect(page).to have_css "#list > #it", exact_text: "Count: 1child"
    expect(page).to have_css "#list > *", count: 2
  end

  it "finishes when an element moves out of an island's block" do
    morph from: %(<%= react_component("Counter") { tag.b "note", id: "note" } %>),
          to: %(<%= react_component("Counter") { "other" } %><b id="note">note</b>)

    expect(page).to have_text "Count: 0other\nnote"
    expect(page).to have_css "#note", count: 1
  end

  it "ends right when a script starts it before our code for Turbo has come" do
    chunk = Network.hold(Visits::TURBO_CHUNK)
    define_page :main, %(<main id="list"><%= react_component "Counter" %><%= react_component "Specs/Table" %></main>), with: %w[turbo]
    start_visit "/pages/main"
    expect(page).to have_css "[data-react-status=mounted]", count: 2
    run_js "Turbo.morphChildren(list, Object.assign(document.createElement('div'), { innerHTML: '<div>Plain</div>' }))"
    chunk.close

    eventually { expect(js("list.innerHTML")).to eq "<div>Plain</div>" }
  end

  it "finishes when plain HTML takes an island's place, with an id that the component had" do
    visit_page %(<main id="list"><%= react_component "Specs/Field" %></main>), with: %w[turbo]
    html = %(<div><input id="#{find("input")[:id]}"></div><p>The end</p>)
    run_js "Turbo.morphChildren(list, Object.assign(document.createElement('div'), { innerHTML: arguments[0] }))", html

    eventually { expect(js("list.innerHTML")).to eq html }
  end
end
