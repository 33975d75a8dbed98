# frozen_string_literal: true

require_relative "edited_app"

# Edits files under a running server, and watches Chromium.
module Editing
  COUNTER = <<~TSX
    import { useState } from "react";

    export default function Counter() {
      const [count, setCount] = useState<number>(0);
      return <button onClick={() => setCount(count + 1)}>Clicks: {count}</button>;
    }
  TSX

  class << self
    def app = @app ||= EditedApp.new.start

    def session = @session ||= Capybara::Session.new(:chromium)

    def finish = @app&.destroy
  end

  def app = Editing.app

  def page = Editing.session

  def source(name) = "#{EditedApp::COMPONENTS}/#{name}"

  def component(name, text) = app.write(source(name), text)

  def edit(name, from, to) = app.edit(source(name), from, to)

  def view(name, erb) = app.write("app/views/pages/#{name}.html.erb", erb)

  # Marks the window, so that an example can tell whether it has been reloaded.
  def open_page(name = "home", query: "")
    wait_for_watcher
    page.visit(app.url("/pages/#{name}#{query}"))
    run_js("window.marked = true")
  end

  # Opens a Counter, with `more` after it, and counts to 1.
  def open_counter(more = "", counter: COUNTER, query: "")
    component "Counter.tsx", counter
    view "home", %(<%= react_component "Counter" %>#{more})
    open_page(query:)
    page.click_button "Clicks: 0", match: :first
    expect(page).to have_button("Clicks: 1")
  end

  def reloaded? = !js("window.marked")

  def overlay = js("document.querySelector('react-mount-overlay')?.shadowRoot.querySelector('dialog[open]')?.innerText")

  def color_of(selector) = js("getComputedStyle(document.querySelector(arguments[0])).color", selector)

  # Waits until the watcher has built the files as they are now, without asking it to.
  def wait_for_build
    manifest = app.root.join("tmp/react_mount/watched/manifest.json")
    eventually(30) do
      expect(manifest).to exist
      inputs = JSON.parse(manifest.read).fetch("inputs")
      stamps = inputs.to_h do |path, _|
        file = app.root.join(path)
        [path, ("#{file.mtime.strftime("%s%N")}-#{file.size}" if file.exist?)]
      end
      expect(inputs).to eq(stamps)
    end
  end

  private

  # The watcher tells of a changed view a moment after it is written, which the page about to open is not meant to hear.
  def wait_for_watcher = sleep(0.15)
end

RSpec.shared_context "with a development server" do
  include Capybara::RSpecMatchers
  include Editing

  after do |example|
    warn "The page:\n#{js("document.body.innerText").first(1500)}\n#{overlay}\nThe server:\n#{app.output.last(500)}" if example.exception
    page.reset!
    app.reset
  end
end

RSpec.configure { |config| config.after(:suite) { Editing.finish } }
