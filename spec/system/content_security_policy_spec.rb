# frozen_string_literal: true

RSpec.describe "Under a Content Security Policy" do
  # Each response has a nonce of its own, and the document's is the first.
  def define_guarded(name, erb, policy: "", with: [], head: "")
    define_page(name, with:, head:) do
      nonce = SecureRandom.hex
      request.content_security_policy_nonce_generator = ->(_) { nonce }
      response.headers["Content-Security-Policy"] = policy.gsub("NONCE", "'nonce-#{nonce}'")
      render inline: erb, layout: true
    end
  end

  describe "that requires Trusted Types" do
    [false, true].each do |prerender|
      it "moves a block about, with prerender: #{prerender}" do
        define_guarded :main, %(<%= react_component("Specs/Panel", {}, prerender: #{prerender}) { "child" } %>),
                       policy: "require-trusted-types-for 'script'; trusted-types 'none'"
        visit "/pages/main"
        wait_for_islands
        expect(page).to have_css "[data-react-status=mounted] main", text: "child"
        click_on "portal"

        expect(page).to have_css "aside", text: "child"
        expect(page_errors).to be_empty
      end
    end
  end

  describe "that gives styles a nonce" do
    ours = "data-react-style react-mount"
    live = %(<link rel="stylesheet" href="/pages/sheet" #{ours}><style #{ours}>b { color: rgb(2, 0, 0) }</style>)
    inert = "<template #{ours}>#{live}</template>"
    text = "<a>one</a><b>two</b>"

    before { define_page(:sheet) { render plain: "a { color: rgb(1, 0, 0) }", content_type: "text/css" } }

    def open_with(erb, policy: "style-src NONCE", **options)
      define_guarded(:main, erb, policy:, **options)
      visit "/pages/main"
    end

    def colors = js("[...document.querySelectorAll('a, b')].map((tag) => getComputedStyle(tag).color)")

    def expect_styled = eventually { expect(colors).to eq ["rgb(1, 0, 0)", "rgb(2, 0, 0)"] }

    def morph(html) = run_js("Turbo.morphChildren(box, Object.assign(box.cloneNode(), { innerHTML: arguments[0] }))", html)

    { "a template" => inert, "live tags" => live }.each do |form, tags|
      it "applies #{form} in the page, and loads no React for it" do
        open_with tags + text

        expect_styled
        expect(Network.requests.grep(%r{react_mount/(?!react_mount-|loader-|sheets-)})).to be_empty
        expect(page_errors).to be_empty if tags == inert
      end

      it "applies #{form} that a visit brings with another nonce" do
        define_guarded :other, tags.gsub(ours, %(#{ours} nonce="other")) + text, with: ["turbo"]
        open_with "Start", with: ["turbo"]
        run_js "Turbo.visit('/pages/other')"

        expect_styled
      end

      it "applies #{form} that a morph brings, over the last" do
        open_with %(<div id="box">#{inert.sub("rgb(2", "rgb(9")}#{text}</div>), with: ["turbo"]
        morph tags + text

        expect_styled
      end

      it "takes #{form} out of an island before it hydrates" do
        island = render_erb(%(<%= react_component "Counter", {}, prerender: true %>)).sub("<button", "#{tags}<button")
        open_with island + text
        wait_for_islands

        expect_styled
        expect(page).to have_css "head > [data-react-style]", count: 2, visible: :all
        expect(page_errors.grep_v(/CSP/)).to be_empty
      end
    end

    it "leaves alone a link that is loading, and one that works" do
      open_with text, policy: "style-src 'self' NONCE"
      sheet = Network.hold(/sheet/)
      run_js "document.body.insertAdjacentHTML('afterbegin', arguments[0]); window.link = document.body.firstChild", live
      eventually { expect(Network.requests).to include "/pages/sheet" }
      sheet.close
      expect_styled
      run_js "document.body.prepend(document.createElement('hr')); link.toggleAttribute('data-react-ignore')"
      settle

      expect(js("link.isConnected")).to be true
    end

    it "gives the nonce to nothing unmarked, and to no script" do
      script = "<script #{ours}>trace.push('ran')</script>"
      open_with "#{(live + inert).gsub(" react-mount", "")}#{script}<template #{ours}>#{script}</template>#{text}",
                policy: "style-src NONCE; script-src NONCE"
      settle

      expect(js("[...document.body.querySelectorAll('*')].filter((tag) => tag.nonce).length")).to eq 0
      expect([colors.uniq, trace]).to eq [["rgb(0, 0, 0)"], []]
    end

    it "doesn't leave the nonce with a user's style that ours is morphed into", not_in: :webkit do
      open_with %(<div id="box">#{inert}#{text}</div>), with: ["turbo"]
      expect_styled
      morph live.gsub(" react-mount", "").sub("rgb(2", "rgb(9") + text
      settle

      expect(colors.last).to eq "rgb(0, 0, 0)"
    end

    it "has the nonce with the app's own bundler, without the new defaults too" do
      configure bundler: :app, defaults: "0.1"
      source = %(import { start } from "./js/client/index"; start();)
      bundle, = Open3.capture2("npx", "esbuild", "--bundle", stdin_data: source, chdir: PROJECT_ROOT)
      define_page(:bundle) { render js: bundle }
      open_with inert + text, head: %(<script src="/pages/bundle" defer></script>)

      expect_styled
      expect(page_errors).to be_empty
    end
  end
end
