# frozen_string_literal: true

RSpec.describe "A stylesheet of a script's" do
  include Visits

  it "keeps its inserted rules through Back, though it came just as Turbo copied the page" do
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

  it "doesn't come back with a cached page once it was removed, though a response arrives during the render" do
    turbo_page :other, "Other"
    turbo_page :main, %(<%= react_component "Counter" %><a href="/pages/other" data-turbo-prefetch="false">Away</a>)
    visit "/pages/main"
    wait_for_turbo_code
    run_js %(window.lock = document.head.appendChild(Object.assign(document.createElement("style"), { textContent: "b{}" })))
    go "Away"
    run_js %(lock.remove(); addEventListener("turbo:before-render", () => dispatchEvent(new Event("turbo:before-fetch-response"))))
    go :back

    expect(js("lock.isConnected")).to be false
  end
end
