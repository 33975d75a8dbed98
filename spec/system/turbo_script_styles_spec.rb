# frozen_string_literal: true

RSpec.describe "A stylesheet whose rules a script has inserted" do
  include Visits

  it "keeps them through Back, though it came just as Turbo copied the page" do
    turbo_page :other, "Other"
    turbo_page :main, %(<%= react_component "Counter" %><b>bold</b><a href="/pages/other" data-turbo-prefetch="false">Away</a>)
    visit "/pages/main"
    wait_for_turbo_code
    run_js <<~JS
      addEventListener("turbo:before-fetch-response", () => {
        document.head.appendChild(document.createElement("style")).sheet.insertRule("b { color: rgb(9, 0, 0) }");
      }, { once: true });
    JS
    go "Away"
    go :back

    expect(page).to have_css "b", style: { color: "rgb(9, 0, 0)" }
  end
end
