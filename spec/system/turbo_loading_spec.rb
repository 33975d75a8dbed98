# frozen_string_literal: true

RSpec.describe "The code for Turbo" do
  include Morphs
  include Visits

  def requested? = Network.requests.any?(Visits::TURBO_CHUNK)

  def stream(erb) = run_js("Turbo.renderStreamMessage(arguments[0])", render_erb(erb))

  it "is fetched only once the page has Turbo, however late that is" do
    visit_page %(<%= react_component "Counter" %>)
    click_on "Count: 0"
    expect(requested?).to be false
    run_js %(document.head.append(Object.assign(document.createElement("script"), { src: "/libraries/turbo" })))

    wait_for_turbo_code
  end

  context "when it is slow" do
    let!(:chunk) { Network.hold(Visits::TURBO_CHUNK) }

    def start(erb)
      show erb
      turbo_page :other, "Other page"
      start_visit "/pages/main"
      expect(page).to have_css "[data-react-status=mounted]"
      eventually { expect(requested?).to be true }
    end

    # Lets the code through once Turbo has asked whether it may render.
    def release_after(event)
      run_js "const send = EventTarget.prototype.dispatchEvent; " \
             "EventTarget.prototype.dispatchEvent = function (e) { trace.push(e.type); return send.call(this, e) }"
      yield
      eventually { expect(trace).to include event }
      settle
      chunk.close
    end

    after { expect(page_errors).to be_empty }

    it "holds a morph, which keeps state and typed text" do
      erb = ->(label) { %(<%= react_component "Counter", label: "#{label}" do %><input id="note"><% end %>) }
      start erb["Old"]
      click_on "Old: 0"
      fill_in "note", with: "typed"
      show "<div>Flash</div>#{erb["New"]}"
      release_after("turbo:before-render") { run_js "Turbo.visit(location.href, { action: 'replace' })" }

      expect(page).to have_button "New: 1"
      expect(page).to have_field "note", with: "typed"
    end

    it "holds streams, in their order, and tells the app of each once" do
      start %(<%= react_component("Counter", {}, id: "counter") { "a" } %>)
      run_js "addEventListener('turbo:before-stream-render', () => events.push('stream'))"
      release_after("turbo:before-stream-render") do
        stream %(<%= turbo_stream.update "counter", "b" %><% ("c".."k").each do |text| %><%= turbo_stream.append "counter", text %><% end %>)
      end

      expect(page).to have_text "Count: 0bcdefghijk"
      expect(island_events.count("stream")).to eq 10
    end

    it "holds a frame's morph" do
      label = ->(text) { turbo_page :frame, %(<turbo-frame id="f"><%= react_component "Counter", label: "#{text}" %></turbo-frame>) }
      label["Old"]
      start %(<turbo-frame id="f" src="/pages/frame" refresh="morph"></turbo-frame>)
      click_on "Old: 0"
      label["New"]
      release_after("turbo:before-frame-render") { run_js "f.reload()" }

      expect(page).to have_button "New: 1"
    end

    it "holds no link, and caches the page with its typed text" do
      start %(<%= react_component "Counter" do %><input id="note"><% end %><a href="/pages/other">Other</a>)
      fill_in "note", with: "typed"
      go "Other"
      chunk.close
      go :back

      expect(page).to have_field "note", with: "typed", count: 1
    end

    it "caches no page that a modal may have locked" do
      start %(<%= react_component "Counter" %><a href="/pages/other">Other</a>)
      run_js "document.body.className = 'locked'"
      go "Other"
      go :back

      expect(js("document.body.className")).to eq ""
    end

    it "leaves a router its entries" do
      start %(<%= react_component "Specs/Router" %><a href="/pages/other">Other</a>)
      click_on "Clicks: 0"
      3.times { click_on "Next step" }
      run_js "history.back()"
      expect(page).to have_text "Step 2"
      chunk.close
      wait_for_turbo_code
      expect(page).to have_text "Clicks: 1"

      go "Other"
      run_js "history.go(-2)"
      expect(page).to have_text "Step 1"
    end
  end

  it "is reported when it can't be loaded, and a morph leaves islands as they are" do
    Network.fail(Visits::TURBO_CHUNK, times: 100)
    start_with %(<%= react_component "Counter", {}, id: "counter" %>)
    click_on "Count: 0"
    morph_to %(<%= react_component "Counter", {}, id: "counter" %>new)

    expect(page).to have_text "Count: 1\nnew"
    expect(page_errors).to include "react_mount: could not load its code for Turbo"
  end
end
