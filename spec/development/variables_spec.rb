# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "process.env in development, with the defaults of 0.2" do
  include Capybara::RSpecMatchers

  let(:app) { EditedApp.new }
  let(:page) { Editing.session }
  let(:counter) { "#{EditedApp::COMPONENTS}/Counter.tsx" }

  before do
    app.write "config/initializers/react_mount.rb", %(Rails.application.config.react_mount.defaults = "0.2")
    app.write counter, Editing::COUNTER.sub("Clicks", "{process.env.PUBLIC_UNIT}")
    app.write "app/views/pages/home.html.erb", %(<%= react_component "Counter" %>)
  end

  after do
    page.reset!
    app.destroy
  end

  it "holds only public variables in a patch, and follows the server's when the watcher outlives one" do
    task = app.rails("react_mount:watch", env: { "PUBLIC_UNIT" => "Old", "PAYMENT_SECRET" => "hush" })
    eventually(60) { expect(app.root.join("tmp/react_mount/watched/manifest.json")).to exist }
    page.visit(app.start(env: { "PUBLIC_UNIT" => "Taps", "PAYMENT_SECRET" => "hush" }).url("/pages/home"))
    page.click_button "Taps: 0"

    app.edit counter, ": {count}", %( {String(process.env.PAYMENT_SECRET)} {({ ...process.env }).PUBLIC_UNIT}: {count})
    expect(page).to have_button("Taps undefined Taps: 1")
    expect(app.watcher_pid).to eq task.pid
  end
end
