# frozen_string_literal: true

RSpec.describe "A morph refresh" do
  include Morphs

  def focused = js("document.activeElement.id")

  [false, true].each do |prerender|
    it "brings new props and attributes, and keeps state, focus and typed text, with prerender: #{prerender}" do
      start_with %(<%= react_component "Specs/Field", { label: "Old" }, prerender: #{prerender}, class: "a", title: "t" %>)
      find_field("Old").send_keys "hi"
      field = focused
      morph_to %(<%= react_component "Specs/Field", { label: "New" }, prerender: #{prerender}, class: "b" %>)

      expect(page).to have_field "New", with: "hi"
      expect(focused).to eq field
      expect(page).to have_css "[data-react-class].b:not([title]):not(.a)"
      expect(island_events).to eq ["mounted Specs/Field"]
      expect(page_errors).to be_empty
    end

    it "morphs children and slots in place, with prerender: #{prerender}" do
      panel = lambda do |word, footer|
        <<~ERB
          <%= react_component "Specs/Panel", {}, prerender: #{prerender} do |island| %>
            <p>#{word} child</p><input id="note"><input id="fresh" value="#{word}">
            <%= react_component "Counter", label: "#{word}" %>
            #{%(<% island.slot :footer, "#{footer}" %>) if footer}
          <% end %>
        ERB
      end
      start_with panel.call("old", nil)
      click_on "old: 0"
      find_field("note").send_keys "typed"
      morph_to panel.call("new", "A footer")

      expect(page).to have_css "main", text: "new child\nnew: 1"
      expect(page).to have_css "footer", text: "A footer"
      expect(page).to have_field "note", with: "typed", focused: true
      expect(page).to have_field "fresh", with: "new"

      morph_to panel.call("newer", nil)
      expect(page).to have_no_css "footer"
      expect(page).to have_button "newer: 1"
    end
  end

  it "clears a form in the children once it has been sent" do
    define_page(:save) { redirect_to "/pages/main", status: :see_other }
    start_with <<~ERB
      <%= react_component "Specs/Panel" do %>
        <form action="/pages/save" method="post" data-turbo-action="replace">
          <input id="note" name="note"><button>Save</button>
        </form>
      <% end %>
    ERB
    fill_in "note", with: "typed"
    click_on "Save"

    eventually { expect(js("morphs")).to eq 1 }
    expect(page).to have_field "note", with: ""
  end

  it "keeps islands with no id when elements appear and disappear around them" do
    islands = %(<%= react_component "Counter", label: "A" %><%= react_component "Counter", label: "B" %>)
    start_with islands
    click_on "B: 0"
    morph_to %(<div>Saved</div>#{islands})
    expect(page).to have_text "Saved\nA: 0\nB: 1"

    morph_to islands
    expect(page).to have_text "A: 0\nB: 1"
    expect(trace).to eq ["effect A", "effect B"]
  end

  it "keeps an open portal, with the form in it" do
    dialog = ->(word) { %(<%= react_component "Specs/Panel" do %><input id="note">#{word}<% end %><div>After</div>) }
    start_with dialog.call("old")
    click_on "portal"
    find_field("note").send_keys "typed"
    morph_to dialog.call("new")

    expect(page).to have_css "aside", text: "new", count: 1
    expect(page).to have_field "note", with: "typed", focused: true
    click_on "inline"
    expect(page).to have_no_css "aside"
    expect(page_errors).to be_empty
  end

  it "keeps an island that Stimulus mounted, with its new attributes, when a flash appears before it" do
    picker = ->(title) { %(<div data-controller="picker" title="#{title}"></div>) }
    start_with picker.call("old")
    run_js "ReactMount.mount(document.querySelector('[data-controller]'), 'Counter')"
    click_on "Count: 0"
    morph_to %(<div class="flash">Saved</div>#{picker.call("new")})

    expect(page).to have_css "body", exact_text: "Saved\nCount: 1"
    expect(page).to have_css "[title=new] button"
  end

  it "unmounts an island that becomes another component, plain HTML or nothing" do
    start_with %w[A B C].map { |label| %(<%= react_component "Counter", { label: "#{label}" }, id: "#{label}" %>) }.join
    morph_to %(<%= react_component "Specs/Table", {}, id: "A" %><div id="B">Plain</div>)

    expect(page).to have_text "the table\nPlain"
    expect(page).to have_no_button
    expect(trace.grep(/cleanup/)).to contain_exactly("cleanup A", "cleanup B", "cleanup C")
    expect(page_errors).to be_empty
  end

  it "leaves a sleeping island asleep, with the new props for when it wakes" do
    sleeper = lambda { |label|
      %(<%= react_component "Counter", { label: "#{label}" }, load: :interaction, prerender: true %>)
    }
    show sleeper.call("Old")
    visit "/pages/main"
    run_js "window.morphs = 0; addEventListener('turbo:morph', () => morphs++)"
    morph_to sleeper.call("New")
    expect(Network.requests.grep(/Counter/)).to be_empty
    expect(page).to have_css "[data-react-status=pending]"

    click_on "New: 0"
    expect(page).to have_button "New: 1"
    expect(page_errors).to be_empty
  end

  it "keeps state in a frame that refreshes by morph" do
    frame = ->(erb) { define_page :frame, %(<turbo-frame id="frame">#{erb}</turbo-frame>) }
    frame.call %(<%= react_component "Counter", label: "Old" %>)
    start_with %(<turbo-frame id="frame" src="/pages/frame" refresh="morph"></turbo-frame>)
    click_on "Old: 0"
    frame.call %(<div>Saved</div><%= react_component "Counter", label: "New" %>)
    run_js "frame.reload()"

    expect(page).to have_text "Saved\nNew: 1"
  end
end
