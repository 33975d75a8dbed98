# frozen_string_literal: true

RSpec.describe "A block that its component gives props" do
  include_context "with components for blocks"

  def dialog(content, options = {}) = %(<%= react_component "Triggers.Dialog", {}, #{options} do %>#{content}<% end %>)

  def open_and_close(label)
    click_on label
    expect(page).to have_css "button[aria-expanded=true][data-state=open]", text: label
    click_on "Close"
    expect(page).to have_css "button[aria-expanded=false]:focus", text: label
  end

  [{}, { prerender: true }, { prerender: true, unwrap: true }].each do |options|
    it "is Radix's trigger, through a morph and a stream, with #{options}" do
      start_with dialog(%(<button id="b" class="ours" style="color: red">Old</button>), options)
      open_and_close "Old"
      expect(js("[b.className, b.style.cssText, b.type]")).to eq ["ours theirs", "color: red; margin-top: 7px; opacity: 0.5;", "button"]

      run_js "window.original = b"
      morph_to dialog(%(<button id="b" class="new">New</button>), options)
      expect(js("[b === original, b.className, b.style.cssText]")).to eq [true, "new theirs", "margin-top: 7px; opacity: 0.5;"]
      open_and_close "New"

      stream %(<%= turbo_stream.replace "b", tag.button("Streamed") %>)
      open_and_close "Streamed"
    end
  end

  it "is a trigger in markup that the first release prerendered" do
    visit_page <<~HTML.delete("\n")
      <div react-mount data-react-class="Triggers.Dialog" data-hydrate="t">
      <slot type="button" aria-expanded="false" class="theirs"><slot data-react-slot="children"></slot></slot>
      <slot data-react-slot="children" hidden><button>Cached</button></slot></div>
    HTML
    wait_for_islands
    open_and_close "Cached"

    expect(page).to have_css ".theirs", count: 1
  end

  [false, true].each do |unwrap|
    it "opens with the click that wakes its island, which the block hears once, with unwrap: #{unwrap}" do
      visit_page dialog(%(<button onclick="trace.push('click')">Wake</button>), { prerender: true, load: :interaction, unwrap: })
      click_on "Wake"

      expect(page).to have_css "[role=dialog]", text: "Opened"
      expect(trace).to eq ["click"]
    end
  end

  it "shows MUI's tooltip, under StrictMode" do
    visit_page %(<%= react_component("Triggers.Tooltip") { link_to "Help", "/help" } %>), head: console
    find("a[aria-label='A hint']").hover

    expect(page).to have_css "[role=tooltip]", text: "A hint"
    expect(trace).to be_empty
  end

  it "is Floating UI's reference" do
    visit_page %(<%= react_component("Triggers.Popup") { tag.button "Go", id: "b", style: "margin: 90px" } %>)
    wait_for_islands
    click_on "Go"

    expect(page).to have_css "aside"
    corner = "(({ x, y }, { left, bottom }) => [x - left, y - bottom].map(Math.round))"
    eventually { expect(js("#{corner}(...['aside', '#b'].map((s) => document.querySelector(s).getBoundingClientRect()))")).to eq [0, 0] }
  end

  it "gets the server's attributes back when the component drops its own, also in Turbo's cache" do
    start_with %(<%= react_component("Triggers.Given", {}, id: "it") { tag.input id: "f", type: "search", title: "ours", class: "a" } %>)
    attributes = "['id', 'type', 'title', 'class', 'required'].map((name) => f.getAttribute(name) ?? false)"
    give id: "other", type: "text", title: "theirs", className: "a b", required: true
    eventually { expect(js(attributes)).to eq ["f", "search", "theirs", "a b", ""] }
    fill_in "f", with: "typed"
    expect(page).to have_css "output", text: "typed"

    go_and_come_back
    expect(js(attributes)).to eq ["f", "search", "ours", "a", false]
  end

  it "makes no script of a prop" do
    props = { href: " java\tscript:alert(1)", onclick: "alert(1)", onClick: "alert(1)", title: "given" }
    visit_page %(<%= react_component("Triggers.Given", #{props}) { tag.a "Link", id: "a", href: "/ours" } %>)

    expect(page).to have_css "a[title=given][href='/ours']:not([onclick])"
  end

  it "lends the first of several elements, and says so" do
    visit_page dialog(%(<input type="hidden"><button>One</button><button>Two</button>)), head: console
    wait_for_islands

    expect(all("[aria-haspopup]").map(&:text)).to eq ["One"]
    expect(trace).to match [/slot children of "Triggers.Dialog" .* 2 elements, and only the first/]
  end
end
