# frozen_string_literal: true

require_relative "support/editing"
require_relative "support/https_proxy"

RSpec.describe "A development server" do
  include_context "with a development server"

  let(:sockets) { [] }

  after { sockets.each(&:close) }

  # Returns the status of a WebSocket handshake, and leaves the connection open.
  def connect(origin, headers = {})
    headers = { "Host" => "127.0.0.1:#{app.port}", "Origin" => origin, "Connection" => "Upgrade",
                "Upgrade" => "websocket", "Sec-WebSocket-Version" => 13, "Sec-WebSocket-Key" => "#{"A" * 22}==",
                **headers }.compact
    sockets << TCPSocket.new("127.0.0.1", app.port)
    sockets.last.write("GET /assets/react_mount/updates HTTP/1.1\r\n#{headers.map { |pair| "#{pair.join(": ")}\r\n" }.join}\r\n")
    Integer(sockets.last.gets.split[1])
  end

  def scripts_of_home = app.get("/pages/home").body.scan(%r{(?<=")/assets/react_mount/[^"]+\.js})

  before do
    component "Counter.tsx", Editing::COUNTER
    view "home", %(<%= react_component "Counter" %>)
  end

  it "gives requests that follow a save the new code, whole" do
    3.times do |index|
      component "Counter.tsx", Editing::COUNTER.sub("Clicks", "Save #{index}")
      answers = Array.new(3) { Thread.new { app.get(scripts_of_home.grep(/Counter/).first).body } }.map(&:value)
      expect(answers).to all(include("Save #{index}").and(end_with(".js.map\n")))
    end
  end

  it "keeps the last good output and its watcher when a build fails" do
    scripts = scripts_of_home
    watcher = app.watcher_pid

    edit "Counter.tsx", "return", "return return"
    expect(app.get("/pages/home")).to have_attributes(code: "500", body: include("Counter.tsx:5"))
    expect(scripts.map { |script| app.get(script).code }).to all(eq("200"))

    component "Counter.tsx", Editing::COUNTER
    expect(scripts_of_home).to eq(scripts)
    expect(app.watcher_pid).to eq(watcher)
  end

  it "answers though a plugin writes one of the build's own inputs each time" do
    app.write "config/react_mount.js", <<~JS
      import { writeFileSync } from "node:fs";
      const write = () => writeFileSync("app/javascript/routes.js", "export default 1;");
      export default { plugins: [{ name: "routes", setup: (build) => build.onStart(write) }] };
    JS
    edit "Counter.tsx", "import", 'import "../routes"; import'
    expect(app.get("/pages/home").code).to eq("200")
  end

  it "notices that a fault which only the server's build had is fixed" do
    component "_server.tsx", "export default <"
    view "home", %(<%= react_component "Counter", {}, prerender: true %>)
    expect(app.get("/pages/home").body).to include("could not be built for the server")

    component "_server.tsx", 'export default () => ({ wrap: (tree) => tree, styles: () => "" });'
    expect(app.get("/pages/home").body).to include("<button>Clicks")
  end

  it "answers with two threads while thirty tabs are connected" do
    expect(Array.new(30) { connect(app.url("")) }).to all(eq(101))
    expect(app.get("/pages/home").code).to eq("200")
  end

  it "updates more tabs than a browser has HTTP connections" do
    open_page
    tabs = Array.new(7) { page.open_new_window }
    tabs.each { |tab| page.within_window(tab) { page.visit(app.url("/pages/home")) } }

    edit "Counter.tsx", "Clicks", "Taps"
    tabs.each { |tab| page.within_window(tab) { expect(page).to have_button("Taps: 0") } }
  end

  it "refuses the WebSocket of any other origin" do
    origins = [nil, "null", "http://example.com:#{app.port}", "http://127.0.0.1:1", "http://127.0.0.1", "not a url"]
    expect(origins.map { |origin| connect(origin) }).to all(eq(403))
  end

  it "takes the WebSocket of its own origin through a proxy" do
    proxied = { "Host" => "app.localhost", "X-Forwarded-Proto" => "https" }
    expect(%w[https://app.localhost https://app.localhost:8443].map { |origin| connect(origin, proxied) }).to eq([101, 101])
    expect(connect("https://other.localhost", proxied)).to eq(403)
  end

  it "updates a page that comes through nginx over HTTPS, with the manual's settings" do
    HttpsProxy.open(app) do |origin|
      # The certificate is the one that the proxy has just made for itself.
      page.driver.browser.page.command("Security.setIgnoreCertificateErrors", ignore: true)
      page.visit("#{origin}/pages/home")
      page.click_button "Clicks: 0"

      edit "Counter.tsx", "Clicks", "Taps"
      expect(page).to have_button("Taps: 1")
    end
  end

  it "has a watcher that answers only Rails" do
    scripts_of_home
    response = Net::HTTP.new("127.0.0.1", app.watcher_address.fetch("port"), nil).post("/", "{}", "content-type" => "text/plain")
    expect(response.code).to eq("403")
  end

  it "replaces a watcher that dies, and the open page carries on" do
    open_counter
    watcher = app.watcher_pid
    Process.kill(:KILL, watcher)
    eventually { expect(app.watcher_pid).to be_an(Integer).and(satisfy { |pid| pid != watcher }) }
    expect(app.get("/pages/home").code).to eq("200")

    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps:")
  end
end
