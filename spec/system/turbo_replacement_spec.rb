# frozen_string_literal: true

RSpec.describe "What Turbo replaces" do
  include Visits

  let(:head) { <<~HTML }
    <meta name="turbo-refresh-method" content="morph"><meta name="turbo-prefetch" content="false">
    <style>.locked, [data-locked] { overflow: hidden }</style>
  HTML

  before do
    use_components FIXTURES.join("journey")
    ReactMount.build.manifest
    turbo_page :other, "<main>Other page</main>", head:
  end

  after { expect(page_errors).to be_empty }

  def start(erb, **options)
    turbo_page(:main, %(#{erb}<a href="/pages/other">Other</a>), head:, **options)
    visit "/pages/main"
    wait_for_islands
    wait_for_turbo_code
  end

  def colors(selector) = js("[...document.querySelectorAll(arguments[0])].map((e) => getComputedStyle(e).color)", selector)

  describe "the head" do
    def error_page(erb, status:, layout: true)
      turbo_page(:error, head:, context: { user: "Eve" }) { render(inline: erb, layout:, status:) }
    end

    [404, 500].each do |status|
      it "keeps the context and every library's styles through a #{status} in the layout" do
        islands = ->(red) { %(<%= react_component "Greeting" %><%= react_component "Painted", red: #{red} %>) }
        error_page(%(#{islands[2]}<a href="/pages/third">Third</a>), status:)
        turbo_page :third, %(#{islands[1]}#{islands[3].sub("Painted", "Greeting")}), head:, context: { user: "Bob" }
        start %(#{islands[1]}<a href="/pages/error">Error</a>), context: { user: "Ann" }

        go "Error"
        expect(page).to have_text "Hello, Eve"
        eventually { expect(colors("b,i,u,s")).to eq ["rgb(2, 0, 0)"] * 4 }
        go "Third"
        expect(page).to have_text "Hello, Bob"
        eventually { expect(colors("b,i,u,s")).to eq ["rgb(1, 0, 0)"] * 4 }
      end
    end

    it "keeps React's own stylesheets through an error page", :react19 do
      error_page %(<%= react_component "Headed", title: "Lost" %>), status: 404
      start %(<%= react_component "Headed", title: "Mine" %><a href="/pages/error">Error</a>)
      go "Error"

      expect(page).to have_title "Lost"
      expect(colors("em")).to eq ["rgb(0, 0, 9)"]
    end

    it "leaves an error page that has no layout to its own styles" do
      error_page %(<script>window.errors = []</script><p class="locked">Gone</p>), status: 404, layout: false
      start %(<%= react_component "Greeting" %><a href="/pages/error">Error</a>)
      go "Error"

      expect(js("getComputedStyle(document.querySelector('p')).overflow")).to eq "visible"
    end

    it "never gives a page's body the context of an older copy" do
      erb = ->(user) { %(<h1>#{user}</h1><%= react_component "Greeting" %>) }
      start erb["Ann"], context: { user: "Ann" }
      go "Other"
      go :back
      turbo_page :main, erb["Bob"], head:, context: { user: "Bob" }
      response = Network.hold(%r{/pages/main})
      run_js "addEventListener('turbo:before-cache', () => setTimeout(() => trace.push('copied'), 5))"
      refresh_page
      eventually { expect(trace).to eq %w[copied] }
      response.close
      expect(page).to have_text "Hello, Bob"
      turbo_page(:third, "Third page", head:)
      run_js "Turbo.visit('/pages/third', { shouldCacheSnapshot: false })"
      expect(page).to have_css "html:not([aria-busy])", text: "Third page"
      go :back
      wait_for_islands

      expect(page.text).to match(/\A(\w+)\s+Hello, \1/)
    end

    it "keeps stylesheets that read the same through a morph" do
      start %(<%= react_component "Painted", red: 1 %>first)
      turbo_page(:main, %(<%= react_component "Painted", red: 1 %>second), head:)
      refresh_page

      expect(page).to have_text "second"
      expect(colors("u,s")).to eq ["rgb(1, 0, 0)"] * 2
    end

    it "drops the title of an island that mounted while Turbo waited to render", :react19 do
      start %(<%= react_component "Greeting" %><div id="late"></div>)
      run_js "addEventListener('turbo:before-render', (e) => { e.preventDefault(); window.resume = e.detail.resume; " \
             "ReactMount.mount(late, 'Headed', { title: 'Late' }) })"
      click_on "Other"
      expect(page).to have_title "Late"
      run_js "resume()"

      expect(page).to have_text "Other page"
      expect(page.title).to eq "Specs"
    end

    it "has a component's title for as long as it is mounted", :react19 do
      start %(<%= react_component "Headed", { title: "Mine" }, id: "headed" %>first)
      turbo_page(:main, %(<%= react_component "Headed", { title: "Mine" }, id: "headed" %><a href="other">Away</a>), head:)
      refresh_page
      expect(page).to have_link "Away"
      expect(page.title).to eq "Mine"

      go "Away"
      go :back
      wait_for_islands
      run_js "headed.remove()"
      expect(page).to have_title "Specs"
    end
  end

  it "keeps through a morph what was typed in a block before a link and Back" do
    erb = ->(version) { %(<%= react_component "Note", name: "note", version: #{version} do %><input id="draft"><% end %>) }
    start erb[1]
    fill_in "draft", with: "typed"
    go "Other"
    go :back
    wait_for_islands
    turbo_page(:main, erb[2], head:)
    refresh_page

    expect(page).to have_text "Note 2"
    expect(page).to have_field "draft", with: "typed"
  end

  describe "the history's state" do
    filters = [nil, { page: 2 }, "text", [1], "current"].product(%w[pushState replaceState]).map do |state, method|
      ["#{method} with #{state.inspect}", %("Filter.ByHand", #{{ method:, state:, listens: true }})]
    end
    [*filters, ["nuqs", %("Filter.Nuqs")]].each do |name, arguments|
      it "brings the page back after #{name}" do
        start %(<%= react_component #{arguments} %><input id="note">)
        fill_in "note", with: "typed"
        click_on "Show open"
        expect(page).to have_current_path "/pages/main?status=open"
        go "Other"
        go :back

        expect(page).to have_text "Status: open"
        expect(page).to have_field "note", with: "typed"
        go :forward
        expect(page).to have_text "Other page"
      end
    end

    { true => "keeps an island that follows the address", false => "visits for an island that doesn't" }.each do |listens, name|
      it "#{name}, when Back stays in the page" do
        start %(<%= react_component "Filter.ByHand", method: "pushState", listens: #{listens} %>)
        click_on "Show open"
        run_js "history.back()"

        expect(page).to have_text "Status: all"
        expect(page).to have_css "[data-clicks='#{listens ? 1 : 0}']"
      end
    end

    it "leaves Back to a script outside the islands that follows the address" do
      start %(<%= react_component "Greeting" %><p id="tab"></p>
              <script>onpopstate = () => { tab.textContent = `Tab ${history.state.tab}` }</script>)
      run_js "addEventListener('turbo:visit', () => trace.push('visit')); for (const tab of [1, 2]) history.pushState({ tab }, '', `?${tab}`)"
      run_js "history.back()"
      expect(page).to have_text "Tab 1"
      2.times { settle }

      expect(trace).to be_empty
    end

    it "brings the page back under Turbolinks" do
      define_page :other, "Other page", with: ["turbolinks"]
      visit_page %(<%= react_component "Filter.ByHand", method: "replaceState" %><a href="other">Other</a>), with: ["turbolinks"]
      wait_for_turbo_code
      click_on "Show open"
      click_on "Other"
      expect(page).to have_text "Other page"
      run_js "history.back()"

      expect(page).to have_text "Status: open"
    end
  end

  describe "a modal's lock" do
    def locks = js(<<~JS)
      [...document.querySelectorAll("html,body,main")].filter((element) =>
        getComputedStyle(element).overflow === "hidden" || element.inert || element.ariaHidden).map((e) => e.localName)
    JS

    def modal(arguments, link = %(<a href="/pages/other">Away</a>), word: "old") = <<~ERB
      <%= react_component #{arguments} do %>#{word} #{link}<% end %>
      <main style="height: 3000px"><input id="note"><turbo-frame id="pane">#{word}</turbo-frame></main>
    ERB

    def open_modal
      find("button", text: "Open").click
      eventually { expect(locks).not_to be_empty }
    end

    own = ["body class", "html class", "body style", "body attribute", "inert sibling", "style tag"]
    { "react-modal" => %("Modals.Library"), **own.index_with { |lock| %("Modals.Own", lock: "#{lock}") } }.each do |name, arguments|
      [false, true].each do |waits|
        it "is gone after a link and Back: #{name}#{", while Turbo waits to render" if waits}" do
          start modal(arguments)
          run_js "addEventListener('turbo:before-render', (e) => { e.preventDefault(); setTimeout(e.detail.resume, 20) })" if waits
          fill_in "note", with: "typed"
          open_modal
          go "Away"
          expect(locks).to be_empty
          go :back
          wait_for_islands

          expect(locks).to be_empty
          expect(page).to have_field "note", with: "typed"
          open_modal
          expect(page).to have_link "Away", count: 1
        end
      end
    end

    {
      "is lifted in a timer" => [%("Modals.Own", lock: "late class")],
      "is a permanent island's" => [%("Modals.Own", { lock: "body class" }, id: "kept", data: { turbo_permanent: true })],
      "was there as a frame changed the address" =>
        [%("Modals.Library"), %(<a href="/pages/other" data-turbo-frame="pane" data-turbo-action="advance">Away</a>)]
    }.each do |name, arguments|
      it "is gone after Back when it #{name}" do
        turbo_page(:other, modal(*arguments, word: "new"), head:)
        start modal(*arguments)
        open_modal
        go "Away"
        find("button", text: "Close").click if name.include?("permanent")
        go :back
        wait_for_islands

        eventually { expect(locks).to be_empty }
        expect(page).to have_no_css "[role=dialog]"
      end
    end

    {
      "react-modal" => %("Modals.Library", {}), "a portal" => %("Modals.Portal", { stores: false }),
      "a portal that has stored the old body" => %("Modals.Portal", { stores: true })
    }.each do |name, arguments|
      it "can be lifted on the next page, for #{name} in a permanent island" do
        permanent = %(#{arguments}, id: "kept", data: { turbo_permanent: true })
        turbo_page(:other, modal(permanent, word: "new"), head:)
        start modal(permanent)
        open_modal
        go "Away"
        find("button", text: "Close").click unless name.include?("stored")
        eventually { expect(locks).to be_empty }

        open_modal
        expect(page).to have_css "[role=dialog]", text: "old Away"
      end
    end

    it "lasts through a morph, as does the container of a modal that is closed" do
      start modal(%("Modals.Library"))
      turbo_page(:main, modal(%("Modals.Library"), word: "second"), head:)
      refresh_page
      expect(page).to have_text "second"
      open_modal
      turbo_page(:main, modal(%("Modals.Library"), word: "third"), head:)
      refresh_page

      expect(page).to have_css "[role=dialog]", text: "third"
      expect(locks).to eq %w[body main]
      click_on "Close modal"
      eventually { expect(locks).to be_empty }
    end
  end
end
