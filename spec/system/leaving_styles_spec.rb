# frozen_string_literal: true

RSpec.describe "A component's CSS" do
  before do
    use_scratch_components(
      "lock.css" => "body { overflow: hidden }", "Other.jsx" => "export default () => <p>other</p>;",
      "Lock.jsx" => %(import "./lock.css"; export default () => <p>lock</p>;)
    )
    define_page :plain, %(<%= react_component "Other" %><a href="/pages/main" data-turbo-prefetch="false">Again</a>), with: %w[turbo]
  end

  def expect_lock(locked)
    eventually { expect(js("getComputedStyle(document.body).overflow")).to eq(locked ? "hidden" : "visible") }
  end

  def visit_with(erb) = visit_page(%(#{erb}<a href="/pages/plain" data-turbo-prefetch="false">On</a>), with: %w[turbo])

  {
    "rendered in the browser" => %(<%= react_component "Lock" %>),
    "prerendered" => %(<%= react_component "Lock", {}, prerender: true %>),
    "prerendered and still waiting" => %(<%= react_component "Lock", {}, prerender: true, load: :interaction %>),
    "static" => %(<%= react_component "Lock", {}, prerender: :static %>),
    "written by hand" => %(<div react-mount data-react-class="Lock"></div>)
  }.each do |kind, erb|
    it "leaves with an island that is #{kind}, and comes back with it" do
      visit_with erb
      expect(page).to have_text "lock"
      2.times do
        expect_lock true
        click_on "On"
        expect(page).to have_text "other"
        expect_lock false
        go_back
        expect(page).to have_link "On"
      end
      expect_lock true
    end
  end

  it "stays, as the same link, while any island uses it" do
    visit_with %(<%= react_component "Lock", {}, id: "one" %><%= react_component "Lock", {}, id: "two" %>)
    wait_for_islands
    run_js %(window.link = document.querySelector("link[data-react-style]"); one.remove(); two.replaceWith(two.cloneNode()))
    settle
    wait_for_islands
    expect(js("document.querySelectorAll('link[data-react-style]').length === 1 && link.isConnected")).to be true

    run_js "two.remove()"
    expect_lock false
  end

  it "leaves with an island that never got its script" do
    Network.hold(/Lock-.*js/)
    define_page :main, %(<%= react_component "Lock" %><a href="/pages/plain" data-turbo-prefetch="false">On</a>), with: %w[turbo]
    visit "/pages/plain"
    click_on "Again"
    expect_lock true
    click_on "On"

    expect(page).to have_link "Again"
    expect_lock false
  end

  it "is linked again after an error page has replaced the head" do
    define_page(:missing, with: %w[turbo]) do
      render inline: %(<a href="/pages/by-hand" data-turbo-prefetch="false">By hand</a>), layout: true, status: :not_found
    end
    define_page "by-hand", %(<div react-mount data-react-class="Lock"></div>), with: %w[turbo]
    visit_with %(<div react-mount data-react-class="Lock"></div><a href="/pages/missing" data-turbo-prefetch="false">Missing</a>)
    expect(page).to have_text "lock"
    click_on "Missing"
    click_on "By hand"

    expect(page).to have_text "lock"
    expect_lock true
  end

  it "stays on the first defaults" do
    configure defaults: "0.1"
    visit_with %(<%= react_component "Lock" %>)
    expect(page).to have_text "lock"
    click_on "On"

    expect(page).to have_text "other"
    expect_lock true
  end
end
