# frozen_string_literal: true

RSpec.describe "ERB inside React" do
  it "passes the block as children and a slot as a prop, and keeps a plain string as text" do
    visit_page <<~ERB
      <%= react_component "Specs/Panel" do |island| %>
        <em>child</em> <%= "<b>text</b>" %>
        <% island.slot :footer do %><%= link_to "Help", "/help" %><% end %>
      <% end %>
    ERB

    expect(page).to have_css "main em", text: "child"
    expect(page).to have_css "main", text: "<b>text</b>"
    expect(page).to have_css "footer a", text: "Help"
  end

  it "shows the block until React is there, and keeps what was typed in it, with the focus" do
    chunk = Network.hold(/Panel/)
    visit_page %(<div react-mount data-react-class="Specs/Panel" data-react-load="idle">) +
               %(<slot data-react-slot="children"><input id="note"></slot></div>)
    find_field("note").send_keys "early"
    chunk.close

    expect(find("main")).to have_field "note", with: "early", focused: true
  end

  [false, true].each do |prerender|
    it "keeps forms, Stimulus, frames and islands live when hidden, shown and in a portal, prerender: #{prerender}" do
      define_page :frame, %(<turbo-frame id="frame">Frame loaded</turbo-frame>)
      define_page(:save) { render turbo_stream: turbo_stream.update("saved", params[:note]) }
      # Turbo leaves an AbortError unhandled when a frame is hidden between its response's headers and its body.
      frame = Network.hold(%r{/pages/frame})
      visit_page <<~ERB, with: %w[turbo stimulus]
        <%= react_component "Specs/Panel", { start: "hidden" }, prerender: #{prerender} do %>
          <form action="/pages/save" method="post"><input id="note" name="note"><button>Save</button></form>
          <button data-controller="tally" data-action="tally#add">Tally</button>
          <turbo-frame id="frame" src="/pages/frame"></turbo-frame>
          <%= react_component "Counter" %><p id="saved"></p>
        <% end %>
        <script>
          Stimulus.Application.start().register("tally", class extends Stimulus.Controller {
            add() { this.element.textContent = `Tally ${this.count = (this.count ?? 0) + 1}` }
          });
        </script>
      ERB
      wait_for_islands
      expect(page).to have_no_field "note"
      click_on "inline"
      fill_in "note", with: "typed"
      frame.close
      expect(page).to have_text "Frame loaded"
      Network.reset

      %w[hidden inline portal hidden inline portal].each do |place|
        click_on place
        ["Tally", "Count:"].each { |button| click_on button } unless place == "hidden"
      end
      click_on "Save"

      expect(find("aside")).to have_text "Tally 4 Frame loaded\nCount: 4\ntyped"
      expect(Network.requests.grep(/frame/)).to be_empty
      expect(trace).to eq ["effect Count"]
      expect(page_errors).to be_empty
    end
  end

  it "keeps hidden children within reach of streams, and out of a form around the island" do
    visit_page <<~ERB, with: ["turbo"]
      <form><%= react_component "Specs/Panel", start: "hidden" do %><input name="a" required><p id="it"></p><% end %></form>
    ERB
    wait_for_islands
    expect(js("[document.forms[0].checkValidity(), [...new FormData(document.forms[0])]]")).to eq [true, []]

    run_js "Turbo.renderStreamMessage(arguments[0])", render_erb(%(<%= turbo_stream.update "it", "news" %>))
    click_on "inline"
    expect(page).to have_css "main", text: "news"
  end

  it "gives a nested island its own children" do
    visit_page %(<%= react_component("Specs/Panel") { react_component("Counter") { "inner" } } %>)
    wait_for_islands

    expect(page).to have_css "main [data-react-class=Counter]", text: "Count: 0inner"
  end

  it "unmounts nested islands with their parent, also from a portal" do
    visit_page %(<%= react_component("Specs/Panel", { start: "portal" }, id: "it") { react_component "Counter" } %>)
    expect(find("aside")).to have_button "Count: 0"
    run_js "it.remove()"

    eventually { expect(trace).to eq ["effect Count", "cleanup Count"] }
    expect(page).to have_no_css "aside"
  end
end
