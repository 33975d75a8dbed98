# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "The watcher's process" do
  include Capybara::RSpecMatchers

  let(:app) { EditedApp.new }

  before do
    app.write "#{EditedApp::COMPONENTS}/Counter.tsx", Editing::COUNTER
    app.write "app/views/pages/home.html.erb", %(<%= react_component "Counter" %>)
  end

  after { app.destroy }

  # Its lock is held for as long as it runs, and a process that has ended may linger as a zombie.
  def watching?
    File.open(app.root.join("tmp/react_mount/watched/watcher.lock")) { |lock| !lock.flock(File::LOCK_SH | File::LOCK_NB) }
  end

  it "starts with the server, and ends when the server is killed" do
    app.start
    eventually { expect(app.root.join("tmp/react_mount/watched/manifest.json")).to exist }
    expect(watching?).to be(true)

    app.stop(signal: :KILL)
    eventually { expect(watching?).to be(false) }
  end

  it "comes back with the server, and an open page under a relative_url_root carries on with its state" do
    app.edit "config.ru", "run Rails.application", 'map("/shop") { run Rails.application }'
    env = { "RAILS_RELATIVE_URL_ROOT" => "/shop" }
    page = Editing.session
    page.visit(app.start(env:).url("/shop/pages/home"))
    page.click_button "Clicks: 0"

    app.stop
    app.edit "app/views/pages/home.html.erb", "%>", "%> Back again"
    # A new watcher knows the page's build only by making it again, so an edit before that reloads the page. Without a
    # manifest, Rails waits for that build.
    app.root.join("tmp/react_mount/watched/manifest.json").delete
    app.start(env:)
    expect(page).to have_text("Back again", wait: 30)
    app.edit "#{EditedApp::COMPONENTS}/Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
    expect(app.output).not_to include("goroutine")
  ensure
    page&.reset!
  end

  it "ends its builder when there is nothing to build, and starts another for the next edit" do
    builders = -> { `ps -A -ww -o ppid= -o args=`.scan(/^ *#{app.watcher_pid} .*react-mount.js rebuild/) }
    app.start.get("/pages/home")
    watcher = app.watcher_pid
    eventually(60) { expect(builders.call).to be_empty }

    app.edit "#{EditedApp::COMPONENTS}/Counter.tsx", "Clicks", "Taps"
    expect(app.get(app.get("/pages/home").body[%r{/assets/react_mount/Counter-[^"]+\.js}]).body).to include("Taps")
    expect([app.watcher_pid, builders.call.size]).to eq([watcher, 1])
  end

  it "is shared by Puma's workers, and ends when they stop" do
    app.start(env: { "WEB_CONCURRENCY" => "2" })
    watchers = Array.new(4) { app.get("/pages/home").code.then { |code| [code, app.watcher_pid] } }
    expect(watchers.uniq).to match([["200", Integer]])

    app.stop
    eventually { expect(watching?).to be(false) }
  end

  it "starts at the first request when config.ru doesn't call load_server" do
    app.edit "config.ru", "Rails.application.load_server", ""
    expect(app.start.get("/pages/home").body).to include("react-mount-development")
    expect(watching?).to be(true)
  end

  it "is not started by a runner, which builds once and gets no development script" do
    app.rails("runner", 'puts PagesController.render(inline: "<%= react_component(:Counter) + react_mount_tags %>")').join
    expect(app.output).to include("data-turbo-track", "/Counter-")
    expect(app.output).not_to include("development")
    expect(app.root.join("tmp/react_mount").children.map { |child| child.basename.to_s }).to eq(["development"])
  end

  it "is the one of react_mount:watch when that comes first, and outlives the server" do
    task = app.rails("react_mount:watch")
    eventually(30) { expect(app.watcher_pid).to eq(task.pid) }

    app.start
    expect([app.get("/pages/home").code, app.watcher_pid]).to eq(["200", task.pid])
    app.stop
    expect(task).to be_alive
  end

  it "is the server's when that comes first, and react_mount:watch takes over after it" do
    app.start.get("/pages/home")
    task = app.rails("react_mount:watch")
    eventually(30) { expect(app.output).to include("Another watcher is running") }
    expect(app.watcher_pid).not_to eq(task.pid)

    app.stop
    eventually { expect(app.watcher_pid).to eq(task.pid) }
  end

  it "is not started, nor is any other that lasts, when component_paths is empty" do
    app.write "config/initializers/react_mount.rb", "Rails.application.config.react_mount.component_paths = []"
    app.write "app/views/pages/home.html.erb", "No islands"

    expect(app.start.get("/pages/home").body).to include("No islands", "/react_mount-")
    expect(`ps -A -o ppid=`.split).not_to include(app.server.pid.to_s)
  end

  it "leaves the server running without Node, and the page says what is missing" do
    app.write "config/initializers/node.rb", 'Rails.application.config.react_mount.node = "/no/such/node"'
    expect(app.start.get("/pages/home").body).to include("needs Node 20 or later")
  end

  it "doesn't exist in production, nor its endpoint, nor its code" do
    env = { "RAILS_ENV" => "production" }
    expect(app.rails("assets:precompile", env:).value).to be_success, app.output
    app.start(env:)

    expect(app.get("/pages/home")).to have_attributes(code: "200", body: satisfy { |html| html.exclude?("development") })
    expect(app.get("/assets/react_mount/updates", "Origin" => app.url("")).code).to eq("404")
    expect(app.root.join("tmp/react_mount")).not_to exist
    built = app.root.glob("{public/assets/react_mount,.react_mount}/*.{js,mjs}").map(&:binread).join
    expect(built).to include("Clicks")
    expect(built).not_to match(/ReactMountHot|\$Refresh|react-mount-overlay/)
  end
end
