# frozen_string_literal: true

RSpec.describe "Load strategies" do
  def expect_nothing_downloaded
    2.times { settle }
    expect(Network.requests.grep(%r{/react_mount/})).to all match(%r{/(react_mount|loader|support|sheets)-})
  end

  it "loads an idle island when the browser says so" do
    visit_page %(<%= react_component "Counter", {}, load: :idle %>), head: <<~HTML
      <script>
        const whenIdle = window.requestIdleCallback ?? ((run) => run());
        requestIdleCallback = (...args) => { window.goIdle = () => whenIdle(...args) };
      </script>
    HTML
    expect_nothing_downloaded

    run_js "goIdle()"
    expect(page).to have_button "Count: 0"
  end

  it "loads an idle island in a browser with no requestIdleCallback" do
    visit_page %(<%= react_component "Counter", {}, load: :idle %>),
               head: "<script>delete window.requestIdleCallback</script>"

    expect(page).to have_button "Count: 0"
  end

  describe "visible" do
    let(:gap) { %(<div style="height: 3000px"></div>) }

    def sleeper(options) = %(<%= react_component "Counter", {}, { load: :visible, id: "it", #{options} } %>)

    # Leaves the island `distance` below the bottom of what scrolls.
    def approach(distance, scroller = "document.scrollingElement")
      run_js "#{scroller}.scrollTop = 3000 - #{scroller}.clientHeight - #{distance}"
    end

    {
      "a box" => "",
      "display: contents and nothing in it" => 'style: "display: contents"',
      "display: contents and HTML" => 'style: "display: contents", prerender: true',
      "a rule that hides it while it is empty" => 'class: "shy"'
    }.each do |kind, options|
      it "loads an island with #{kind}, far down a long parent, when it is near" do
        visit_page "<main>#{gap}#{sleeper(options)}#{gap}</main>", head: "<style>.shy:empty { display: none }</style>"
        approach 500
        expect_nothing_downloaded

        approach 100
        expect(page).to have_css "#it[data-react-status=mounted] > button:only-child", visible: :all
        expect(page_errors).to be_empty
      end
    end

    it "loads an island in a scrolling container when it is near" do
      visit_page %(<main id="list" style="height: 300px; overflow: auto">#{gap}#{sleeper('style: "display: contents"')}</main>)
      expect_nothing_downloaded

      approach 100, "list"
      expect(page).to have_css "[data-react-status=mounted]", visible: :all
    end

    it "loads a hidden island when it is shown" do
      visit_page %(<main id="tab" hidden>#{sleeper('style: "display: contents"')}</main>)
      expect_nothing_downloaded

      run_js "tab.hidden = false"
      expect(page).to have_button "Count: 0"
    end

    it "goes on watching an island whose content is replaced" do
      visit_page gap + sleeper('style: "display: contents"')
      run_js "it.innerHTML = '<p>Wait</p>'"
      expect_nothing_downloaded

      approach 0
      expect(page).to have_button "Count: 0"
    end
  end

  it "loads a media island when its query comes to match" do
    visit_page %(<%= react_component "Counter", {}, load: { media: "(max-width: 600px)" } %>)
    expect_nothing_downloaded

    page.current_window.resize_to(500, 800)
    expect(page).to have_button "Count: 0"
  ensure
    page.current_window.resize_to(1200, 800)
  end

  describe "interaction" do
    it "delivers every click on prerendered HTML, once" do
      chunk = Network.hold(/Counter/)
      visit_page %(<%= react_component "Counter", {}, load: :interaction, prerender: true %>)
      expect_nothing_downloaded
      2.times { click_on "Count: 0" }
      chunk.close

      expect(page).to have_button "Count: 2"
      click_on "Count: 2"
      expect(page).to have_button "Count: 3"
    end

    it "delivers a click on a placeholder to what takes its place" do
      visit_page %(<div react-mount data-react-class="Counter" data-react-load="interaction"><button>Wake up</button></div>)
      click_on "Wake"

      expect(page).to have_button "Count: 1", focused: true
    end

    it "delivers Enter on a button as one click" do
      visit_page %(<%= react_component "Counter", {}, load: :interaction, prerender: true %>)
      press :tab, :enter
      wait_for_islands
      2.times { settle }

      expect(page).to have_button "Count: 1"
    end

    {
      "prerendered HTML" => %(<%= react_component "Specs/Field", {}, load: :interaction, prerender: true %>),
      "a placeholder" => %(<%= react_component("Specs/Field", {}, load: :interaction) { tag.input } %>)
    }.each do |kind, markup|
      it "delivers the keys and text typed into #{kind}" do
        chunk = Network.hold(/Field/)
        visit_page markup
        press :tab, "ab"
        chunk.close
        expect(page).to have_text "text=ab keys=ab"

        press "c"
        expect(page).to have_text "text=abc keys=abc"
      end
    end

    it "delivers a choice, a file and a submit that were made while it loaded" do
      chunk = Network.hold(/Search/)
      visit_page %(<%= react_component "Specs/Search", {}, load: :interaction, prerender: true %>)
      select "large"
      attach_file "file", PROJECT_ROOT.join("LICENSE")
      find_field("words").send_keys "abc", :enter
      chunk.close

      expect(page).to have_css "output", exact_text: "large LICENSE abc"
    end

    it "follows a link in the children" do
      define_page :other, "Arrived"
      visit_page %(<%= react_component("Counter", {}, load: :interaction) { link_to "Away", "/pages/other" } %>)
      click_on "Away"

      expect(page).to have_text "Arrived"
    end

    it "follows that link when the island fails to load" do
      define_page :other, "Arrived"
      visit_page %(<%= react_component("Specs/ThrowsOnImport", {}, load: :interaction) { link_to "Away", "/pages/other" } %>)
      click_on "Away"

      expect(page).to have_text "Arrived"
    end
  end
end
