# frozen_string_literal: true

RSpec.describe "Clicks and submits before hydration" do
  include EarlyInput

  let!(:sent) { record_requests }

  def type_password(*keys) = find_field("password").send_keys("secret", *keys)

  def expect_to_stay
    2.times { settle }
    expect(js("location.pathname + location.search + location.hash")).to eq "/pages/main"
    expect(sent).to be_empty
  end

  { "without Turbo" => [], "with Turbo" => ["turbo"] }.each do |kind, with|
    describe kind do
      it "gives onSubmit the state and the submitter, once for two impatient clicks" do
        visit_early(early("Login", "{ action: '/pages/other' }"), with:)
        type_password
        2.times { click_on "Second" }
        arrive

        expect_trace "submit secret via=second"
        run_js "losePatience()"
        expect_to_stay
      end

      it "gives a function action the form's data at Enter", :react19 do
        visit_early(early("Login", "{ handler: 'action' }"), with:)
        type_password :enter
        run_js "losePatience()"
        arrive

        expect_trace "submit secret via=first"
        expect(page_errors).to be_empty
        expect_to_stay
      end

      { "the component lets it go" => -> { arrive }, "no script comes" => -> { run_js "losePatience()" } }.each do |event, act|
        it "sends a form to its action once, when #{event}" do
          visit_early(early("Login", "{ action: '/pages/other', handler: 'none' }"), with:)
          type_password
          2.times { click_on "Second" }
          instance_exec(&act)

          expect(page).to have_text "Arrived"
          expect(sent).to eq ["password=secret&via=second"]
        end

        it "follows a plain link when #{event}" do
          visit_early(early("Controls"), with:)
          run_js "window.same = true"
          click_on "Plain"
          instance_exec(&act)

          expect(page).to have_text "Arrived"
          expect(js("!!window.same")).to be with.any?
        end
      end

      it "gives the component the links that it takes" do
        visit_early(early("Controls"), with:)
        click_on "Nowhere"
        run_js "losePatience()"
        click_on "Routed"
        arrive

        expect_trace "took Nowhere", "took Routed"
        expect_to_stay
      end
    end
  end

  it "needs no help to give up on a script" do
    visit_early early("Controls"), head: ""
    click_on "Plain"

    expect(page).to have_text "Arrived"
  end

  describe "when the script has failed" do
    def fail_script(props)
      Network.fail(/Early-/, times: 99)
      visit_page early("Login", props), head: EarlyInput::PATIENCE
      expect(page).to have_css "[data-react-status=failed]"
      type_password :enter
    end

    it "sends a form to its action at once" do
      fail_script "{ action: '/pages/other' }"

      expect(page).to have_text "Arrived"
    end

    it "keeps a password out of the address" do
      fail_script "{}"
      run_js "losePatience()"

      expect_to_stay
      expect(page).to have_field "password", with: "secret"
    end
  end

  it "sends a form that the component has not replaced" do
    form = %(<form action="/pages/other" method="post"><input name="password"></form>)
    visit_early %(<div react-mount data-react-class="Counter">#{form}</div>), held: /Counter/
    type_password :enter
    arrive

    expect(page).to have_text "Arrived"
    expect(sent).to eq ["password=secret"]
  end

  it "submits the new form of an island that can't hydrate" do
    visit_early early("Login", "{}", "prerender: true, id: 'stale'")
    run_js "stale.dataset.reactProps = '{\"newer\":1}'"
    type_password
    click_on "Second"
    arrive

    expect_trace "submit secret via=second"
  end

  it "holds a submit while the page is being parsed" do
    visit_half_parsed early("Login")
    press :tab, "secret", :enter
    arrive

    expect_trace "submit secret via=first"
  end

  it "holds a submit under Suspense, while the rest of the island and the page go on working" do
    visit_early early("Suspended"), held: /Late-/
    wait_for_islands
    type_password :enter
    click_on "Outside"
    run_js "document.addEventListener('click', () => trace.push('page'))"
    check "Agreed"
    expect_trace "outside", "page"
    @script.close

    expect_trace "outside", "page", "submit secret via=first"
    expect_to_stay
  end

  it "doesn't submit at a click that the component cancels" do
    visit_early early("Login")
    click_on "Cancel"
    arrive

    expect_trace "cancel"
  end

  it "lets a field take Enter, and tells it when it was left" do
    visit_early %(<form action="/pages/other">#{early("Controls")}<button>Save</button></form>)
    find_field("tag").send_keys "red", :enter
    find("p", text: "End").click
    arrive

    expect_trace "tag red", "left red"
    expect_to_stay
  end

  it "keeps a form of the page's own until an island in it has made its fields" do
    visit_early %(<form action="/pages/other" method="post">#{early("Amount")}<button>Save</button></form>)
    find_field("euros").send_keys "12"
    click_on "Save"
    arrive

    expect(page).to have_text "Arrived"
    expect(sent).to eq ["cents=1200"]
  end

  it "delivers a double click" do
    visit_early early("Controls")
    find_button("Twice").double_click
    run_js "addEventListener('click', () => window.clicks = -~window.clicks)"
    arrive

    eventually { expect(trace.last(2)).to eq %w[click double] }
    expect(js("window.clicks")).to be_nil
  end

  it "opens <details> at once, and leaves it open" do
    visit_early early("Controls")
    find("summary").click
    expect(page).to have_text "Inside"
    arrive

    expect_trace "open true"
    expect(page).to have_text "Inside"
  end

  it "leaves a link that opens elsewhere, and a modified click, to the browser" do
    visit_early early("Controls")
    run_js "addEventListener('click', (event) => { trace.push(`acts ${!event.defaultPrevented}`); event.preventDefault() })"
    click_on "Elsewhere"
    find_link("Plain").click(:shift)
    arrive

    expect_trace "acts true", "acts true", "blank"
    expect_to_stay
  end

  it "doesn't click what takes the place of a spinner" do
    visit_early %(<div react-mount data-react-class="Counter"><span>Loading</span></div>), held: /Counter/
    find("span", text: "Loading").click
    arrive

    expect_trace "effect Count"
    expect(page).to have_button "Count: 0"
  end

  describe "in a block" do
    ["prerender: true", "prerender: true, unwrap: true", "load: :interaction"].each do |options|
      it "runs a Stimulus action at once and once, and tells the component later, with #{options}" do
        controller = <<~HTML
          <script>Stimulus.Application.start().register("own", class extends Stimulus.Controller { go() { trace.push("go") } })</script>
        HTML
        visit_early early("Controls", "{}", options) { %(<button data-controller="own" data-action="own#go">Go</button>) },
                    with: ["stimulus"], head: controller
        click_on "Go"
        expect_trace "go"
        arrive

        expect_trace "go", "around Go"
      end
    end

    it "gives a click to the handler that the component lends to the block" do
      visit_early early("Lender", "{}", "prerender: true, load: :interaction") { "<button>Go</button>" }
      click_on "Go"
      arrive

      expect_trace "lent"
    end

    { "link" => %(<%= link_to "Go", "/pages/other" %>), "form" => %(<%= button_to "Go", "/pages/other" %>) }.each do |kind, erb|
      it "lets a #{kind} go at once" do
        visit_early early("Controls", "{}", "load: :interaction") { erb }, with: ["turbo"]
        click_on "Go"

        expect(page).to have_text "Arrived"
        expect(sent.size).to eq 1
      end
    end

    it "gives a placeholder form that has no action to the component" do
      visit_early %(<%= react_component("Specs/Search") { tag.form tag.input(name: "words") } %>), held: /Search/
      find_field("words").send_keys "abc", :enter
      arrive

      expect(page).to have_css "output", exact_text: "small abc", normalize_ws: true
      expect_to_stay
    end
  end
end
