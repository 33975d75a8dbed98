# frozen_string_literal: true

RSpec.describe "A link to an anchor that an island renders" do
  let(:away) { %(<a id="away" href="/pages/index" style="position: fixed; top: 0">Away</a>) }
  let(:filler) { %(<div style="height: 1500px"></div>) }

  def define_policy(props = "{}", before: "", **options)
    define_page :policy, %(#{away}#{before}<%= react_component "Specs/Policy", #{props} %>#{filler}), **options
    define_page :index, %(#{filler}<a href="/pages/policy#refunds">See refunds</a>), **options
  end

  def expect_anchor_at_top
    eventually { expect(js("document.querySelector('h2')?.getBoundingClientRect().top ?? 99")).to be_within(2).of(0) }
  end

  def expect_to_rest_at(top)
    expect(page).to have_css "[data-react-status=mounted] h2"
    eventually { expect(js("performance.getEntriesByType('resource').some(({ name }) => /anchor/.test(name))")).to be true }
    8.times { settle }
    expect(js("scrollY")).to eq top
  end

  it "scrolls there when the island mounts" do
    define_policy "{ anchor: 'remboursé' }"
    visit "/pages/policy#rembours%C3%A9"

    expect_anchor_at_top
  end

  it "scrolls to one that comes after the mount" do
    chunk = Network.hold(/Late-/)
    define_policy "{ late: true }"
    start_visit "/pages/policy#refunds"
    eventually { expect(Network.requests).to include(/anchor/) }
    8.times { settle }
    chunk.close

    expect_anchor_at_top
  end

  it "downloads nothing for an address with no anchor" do
    define_policy
    visit "/pages/policy"
    wait_for_islands
    2.times { settle }

    expect(Network.requests.grep(/anchor/)).to be_empty
  end

  it "leaves a user who has scrolled alone" do
    chunk = Network.hold(/Policy/)
    define_policy before: filler
    start_visit "/pages/policy#refunds"
    expect(page).to have_css "[data-react-status]", visible: :all
    run_js "scrollTo(0, 300)"
    chunk.close

    expect_to_rest_at 300
  end

  { "a cache" => "", "no cache" => %(<meta name="turbo-cache-control" content="no-cache">),
    "smooth scrolling" => "<style>html { scroll-behavior: smooth }</style>" }.each do |kind, head|
    it "scrolls after each Turbo visit, and not after Back, with #{kind}" do
      define_policy(with: ["turbo"], head:)
      visit "/pages/index"
      2.times do
        run_js "scrollTo({ top: 1500, behavior: 'instant' }); document.querySelector('a').click()"
        expect(page).to have_css "[data-react-status=mounted] h2"
        expect_anchor_at_top
        8.times { settle }
        run_js "scrollTo({ top: 0, behavior: 'instant' })"
        2.times { settle }
        click_on "Away"
        expect(page).to have_css "html:not([aria-busy]) a", text: "See refunds"
      end
      run_js "history.back()"

      expect_to_rest_at 0
    end
  end
end
