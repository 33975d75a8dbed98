# frozen_string_literal: true

RSpec.describe "A prerendered component with Emotion and no _server.tsx" do
  it "points to the cure when it fails to hydrate on a second page" do
    use_components FIXTURES.join("blocks")
    ReactMount.build.manifest
    island = %(<%= react_component "Emotional", {}, prerender: true %>)
    define_page :other, island, with: ["turbo"]
    visit_page island, with: ["turbo"]
    wait_for_islands
    run_js "Turbo.visit('/pages/other')"

    eventually { expect(page_errors.last).to include %("Emotional" needs a _server.tsx to prerender its CSS-in-JS) }
    expect(page).to have_css "p", count: 1, style: { color: "rgb(200, 0, 0)" }
  end
end
