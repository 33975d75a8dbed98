# frozen_string_literal: true

RSpec.describe "An island on a page that is passing" do
  it "shows its old HTML in Turbo's preview, and mounts once for the visit" do
    define_page :other, %(<a href="/pages/main" data-turbo-prefetch="false">Again</a>), with: %w[turbo]
    visit_page %(<%= react_component "Counter" %><a href="/pages/other">On</a>), with: %w[turbo]
    click_on "Count: 0"
    click_on "On"
    expect(page).to have_link "Again"
    response = Network.hold(%r{/pages/main})
    run_js "events.length = 0"
    click_on "Again"
    expect(page).to have_css "html[data-turbo-preview] button", text: "Count: 1"
    settle

    response.close
    expect(page).to have_button "Count: 0"
    expect(island_events).to eq ["mounted Counter"]
  end

  describe "in a shadow root" do
    before do
      define_page :other, "Other", with: %w[turbo]
      visit_page %(<div id="host"></div><a href="/pages/other">On</a>), with: %w[turbo]
      run_js <<~JS
        const outer = host.attachShadow({ mode: "closed" }).appendChild(document.createElement("div"));
        window.inner = outer.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
        for (const type of ["mounted", "unmounted"]) inner.addEventListener(`react-mount:${type}`, () => trace.push(type));
        ReactMount.mount(inner, "Specs/Table");
      JS
      eventually { expect(trace).to eq %w[mounted] }
    end

    it "is unmounted by a visit" do
      click_on "On"
      eventually { expect(trace).to eq %w[mounted unmounted] }
    end

    it "is unmounted when it is taken out of that root" do
      run_js "inner.remove()"
      eventually { expect(trace).to eq %w[mounted unmounted] }
    end
  end
end
