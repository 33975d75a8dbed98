# frozen_string_literal: true

RSpec.describe "Delivering the files" do
  def ours = Network.requests.grep(%r{/react_mount/}).map { |path| File.basename(path) }

  def expect_styled_island
    expect(page).to have_text "styled"
    eventually { expect(js("document.querySelector('img').naturalWidth")).to eq 9 }
    expect(trace).to eq ["rgb(200, 0, 0)"]
    expect(page_errors).to be_empty
  end

  it "sends a page with no island the entry script alone" do
    visit_page "<p>Plain</p>"
    settle

    expect(ours).to eq [ReactMount.build.manifest.entry]
  end

  it "names in the head every file that an island needs, and fetches no other component" do
    define_page :main, %(<%= react_component "Counter" %>)
    named = Nokogiri::HTML5(Rack::MockRequest.new(Rails.application).get("/pages/main").body)
                    .css("head script[src], head link[href^='/']").map { |tag| File.basename(tag[:src] || tag[:href]) }
    visit "/pages/main"
    wait_for_islands

    expect(ours).to match_array named
    expect(ours.grep(/Specs/)).to be_empty
  end

  it "asks for all the files of an island that it didn't know of at once" do
    visit_page "<p>Plain</p>"
    manifest = ReactMount.build.manifest
    Network.hold(/Router|renderer/)
    run_js %(document.body.innerHTML = '<div react-mount data-react-class="Specs/Router"></div>')

    eventually do
      expect(ours).to include(*manifest.components.fetch("Specs/Router").scripts, *manifest.runtime_scripts)
    end
  end

  it "has a component's CSS in place before it shows" do
    visit_page "<p>Plain</p>"
    stylesheet = Network.hold(/Styled.*css/)
    run_js %(document.body.innerHTML = '<div react-mount data-react-class="Specs/Styled"></div><div react-mount data-react-class="Specs/Table">')
    expect(page).to have_text "the table"
    expect(page).to have_no_text "styled"

    stylesheet.close
    expect_styled_island
  end

  it "tries a stylesheet again" do
    Network.fail(/Styled.*css/, times: 2)
    visit_page %(<%= react_component "Specs/Styled" %>)

    expect_styled_island
  end

  [false, true].each do |prerender|
    it "loads everything from one asset_host, even a proc that varies by file, with prerender: #{prerender}" do
      port = Capybara.current_session.server.port
      hosts = %w[localhost 127.0.0.2].cycle
      define_page(:main) do
        config.asset_host = ->(_path) { "http://#{hosts.next}:#{port}" }
        render react_component: "Specs/Styled", prerender:
      end
      visit "/pages/main"
      wait_for_islands

      expect_styled_island
      origins = js("performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin)")
      expect(origins.uniq).to eq ["http://localhost:#{port}"]
    end
  end

  it "works under a relative_url_root, source maps included" do
    app = Rack::Builder.app { map("/shop") { run Rails.application } }
    define_page(:main) do
      config.relative_url_root = "/shop"
      render inline: %(<%= react_component "Specs/Styled" %>), layout: true
    end
    server = Capybara::Server.new(app).boot
    visit "#{server.base_url}/shop/pages/main"
    expect_styled_island

    map = page.evaluate_async_script(<<~JS)
      const script = document.querySelector("link[rel=modulepreload][href*=Styled]").href;
      fetch(script).then((response) => response.text())
        .then((code) => fetch(new URL(code.match(/sourceMappingURL=(.*)/)[1], script)))
        .then((response) => response.json()).then(arguments[0]);
    JS
    expect(map["sources"]).to include(%r{Specs/Styled/index.tsx})
  end

  describe "under a strict Content Security Policy" do
    def visit_with_policy(policy)
      define_page(:main) do
        request.content_security_policy_nonce_generator = ->(_) { "n0nce" }
        response.headers["Content-Security-Policy"] = policy
        render inline: <<~ERB, layout: true
          <%= react_component("Counter", {}, prerender: true) { "child" } %>
          <div react-mount data-react-class="Specs/Styled"></div>
        ERB
      end
      visit "/pages/main"
    end

    it "works with nonces alone" do
      visit_with_policy "default-src 'none'; img-src 'self' data:; script-src 'nonce-n0nce'; style-src 'nonce-n0nce'"
      wait_for_islands
      click_on "Count: 0"

      expect(page).to have_text "Count: 1child\nstyled"
      expect(page_errors).to be_empty
    end

    it "works with 'self' alone" do
      visit_with_policy "default-src 'self'"
      wait_for_islands
      click_on "Count: 0"
      expect(page).to have_text "Count: 1"
      expect(page).to have_css "p", text: "styled", style: { color: "rgb(200, 0, 0)" }
    end
  end
end
