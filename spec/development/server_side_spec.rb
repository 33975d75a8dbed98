# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "The server's side under the watcher" do
  include Capybara::RSpecMatchers
  include Editing

  let(:app) { EditedApp.new }
  let(:hook) { "export default () => ({ wrap: (tree) => <main title='first'>{tree}</main>, styles: () => '' });" }

  before do
    component "Counter.tsx", Editing::COUNTER
    component "_server.tsx", hook
    view "home", %(<%= react_component "Counter" %>)
    view "cached", %(<%= react_component "Counter" %><%= react_component "Counter", {}, prerender: true, cache: true %>)
  end

  after do
    page.reset!
    app.destroy
  end

  def built? = app.root.glob("tmp/react_mount/watched/server/*.mjs").any?

  def body_of(name) = app.get("/pages/#{name}").body

  it "is built for the first prerender, which disturbs no tab, and is kept current from then on" do
    component "Other.tsx", "export default () => <p>Other</p>;"
    # Its script is on the page and has not run, as that of an island which is still loading.
    view "waiting", %(<%= react_component "Counter" %><template><%= react_component "Other" %></template>)
    app.start
    open_page "waiting", query: "?plain=1"
    page.click_button "Clicks: 0"
    expect(built?).to be(false)

    expect(body_of("cached")).to include('<main title="first"><button>Clicks')
    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
    expect(reloaded?).to be(false)

    edit "_server.tsx", "first", "second"
    wait_for_build
    expect(body_of("cached")).to include('<main title="second"><button>Taps')
  end

  it "is built for react_cache_key, for every worker, and again after a restart" do
    view "key", %(key=<%= react_cache_key "Counter" %>)
    keys = -> { Array.new(4) { Thread.new { body_of("key")[/key=\h+-\h+/] } }.map(&:value).uniq }
    app.start(env: { "WEB_CONCURRENCY" => "2" })
    4.times { body_of("home") }
    expect(built?).to be(false)

    first = keys.call
    edit "_server.tsx", "first", "second"
    expect([first, keys.call - first]).to match([[String], [String]])

    app.stop
    FileUtils.rm(app.root.glob("tmp/react_mount/watched/{manifest.json,server/*.mjs}"))
    app.start.get("/pages/home")
    expect(built?).to be(true)
  end

  it "is built for warm_renderer" do
    view "warm", "<% ReactMount.warm_renderer(wait: true) %>"
    expect { app.start.get("/pages/warm") }.to change { built? }.to(true)
  end
end
