# frozen_string_literal: true

RSpec.describe "Load strategies" do
  def expect_nothing_downloaded
    2.times { settle }
    expect(Network.requests.grep(%r{/react_mount/})).to match [/react_mount-/]
  end

  it "loads an idle island when the browser says so" do
    visit_page %(<%= react_component "Counter", {}, load: :idle %>), head: <<~HTML
      <script>
        const whenIdle = requestIdleCallback;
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

  %w[block contents].each do |display|
    it "loads a visible island, with display: #{display}, when it is scrolled to" do
      visit_page <<~ERB
        <div style="height: 3000px"></div>
        <div><%= react_component "Counter", {}, load: :visible, style: "display: #{display}" %></div>
      ERB
      expect_nothing_downloaded

      run_js "scrollTo(0, 3000)"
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
      page.driver.browser.keyboard.type(:Tab, :Enter)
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
        page.driver.browser.keyboard.type(:Tab, "ab")
        chunk.close
        expect(page).to have_text "text=ab keys=ab"

        page.driver.browser.keyboard.type("c")
        expect(page).to have_text "text=abc keys=abc"
      end
    end

    it "delivers a choice, a file and a submit that were made while it loaded" do
      chunk = Network.hold(/Search/)
      visit_page %(<%= react_component "Specs/Search", {}, load: :interaction, prerender: true %>)
      select "large"
      attach_file "file", PROJECT_ROOT.join("LICENSE")
      find_field("words").send_keys "abc", :Enter
      chunk.close

      expect(page).to have_css "output", exact_text: "large LICENSE abc"
    end

    it "follows a link in the children once the island is awake" do
      define_page :other, "Arrived"
      visit_page %(<%= react_component("Counter", {}, load: :interaction) { link_to "Away", "/pages/other" } %>)
      click_on "Away"

      expect(page).to have_text "Arrived"
    end

    it "follows that link even when the island fails to load" do
      define_page :other, "Arrived"
      visit_page %(<%= react_component("Specs/ThrowsOnImport", {}, load: :interaction) { link_to "Away", "/pages/other" } %>)
      click_on "Away"

      expect(page).to have_text "Arrived"
    end
  end
end
