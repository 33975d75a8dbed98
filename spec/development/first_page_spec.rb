# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "A page that comes before the watcher's first full build" do
  include Capybara::RSpecMatchers
  include Editing

  let(:app) { EditedApp.new }
  let(:manifest) { app.root.join("tmp/react_mount/watched/manifest.json") }
  let(:counter) { %(import { word } from "./_store";\n#{Editing::COUNTER.sub("Clicks", "{word}")}) }

  before do
    # Held.tsx can't be built until the example lets it, so neither can the whole app.
    app.write "config/react_mount.ts", <<~TS
      import { existsSync } from "node:fs";
      import { setTimeout } from "node:timers/promises";
      const hold = async () => { while (!existsSync("tmp/released")) await setTimeout(20); };
      export default { plugins: [{ name: "hold", setup: (build) => build.onLoad({ filter: /Held/ }, hold) }] };
    TS
    component "Held.tsx", "export default () => <p>Held</p>;"
    10.times { |index| component "Unused#{index}.tsx", "export default () => null;" }
    component "_store.ts", "window.runs = (window.runs ?? 0) + 1; export const word = 'Clicks';"
    component "late.css", "p { color: rgb(0, 0, 9); }"
    component "Late.tsx", <<~TSX
      import "./late.css";
      import { useState } from "react";
      import { word } from "./_store";
      export default () => <p>Late {useState(word)[0]}</p>;
    TSX
  end

  after do |example|
    warn js("document.body.innerText").first(1500), app.output.last(1000) if example.exception
    page.reset!
    app.destroy
  end

  def release = app.write("tmp/released", "")

  def mount(name) = run_js(%(document.body.insertAdjacentHTML("beforeend", '<div data-react-class="#{name}"></div>')))

  def install_copy
    package = app.root.join("node_modules/react-mount-rails").tap(&:delete).tap(&:mkpath)
    FileUtils.cp_r(%w[js dist package.json].map { |name| PROJECT_ROOT.join(name) }, package)
    package.join("node_modules").make_symlink(PROJECT_ROOT.join("node_modules"))
  end

  it "works at once, then takes edits and the components that only the browser names, with one copy of each module" do
    component "Second.tsx", "export default () => <b>Second</b>;"
    app.start
    open_counter(%(<%= react_component "Second" %><div data-react-class="Late"></div>), counter:, query: "?plain=1")
    expect(page).to have_text("Second")
    expect(manifest).not_to exist

    release
    expect(page).to have_text("Late Clicks", wait: 30)
    expect([js("window.runs"), color_of("p")]).to eq([1, "rgb(0, 0, 9)"])
    edit "Counter.tsx", "{word}", "Taps"
    expect(page).to have_button("Taps: 1")
    expect(reloaded?).to be(false)
  end

  it "gives a component that it has only as another's import, and the next page's" do
    view "next", %(<%= react_component "Held" %>)
    app.start
    open_counter(%(<a href="/pages/next">Next</a>), counter: %(export { default as Late } from "./Late";\n#{counter}))
    mount "Late"
    release
    expect(page).to have_text("Late Clicks", wait: 30)

    page.click_link "Next"
    expect(page).to have_text("Held")
    expect([js("window.runs"), reloaded?]).to eq([1, false])
  end

  it "lends its React to a later component, though it had no island and the package is a copy" do
    install_copy
    view "home", "No islands"
    app.start
    open_page
    mount "Late"
    release
    expect(page).to have_text("Late Clicks", wait: 30)
    expect(reloaded?).to be(false)
  end

  { "module" => ['window.later = () => import("./_store");', "Late Clicks"],
    "package" => ['import { css } from "@emotion/react"; css({});', "function"] }.each do |kind, (first, text)|
    it "reloads before a later component brings a #{kind} of its own build again" do
      component "Styled.tsx", <<~TSX
        import styled from "@emotion/styled";
        export default () => typeof styled;
      TSX
      app.start
      open_counter(%(<div data-react-class="#{kind == "module" ? "Late" : "Styled"}"></div>), counter: "#{first}\n#{Editing::COUNTER}")
      release
      expect(page).to have_text(text, wait: 30).and have_button("Clicks: 0")
      expect(reloaded?).to be(true)
    end
  end

  it "still refuses a wrong name, a missing export and wrong props" do
    component "Sized.tsx", "/*\nexport const Row = 1;\n*/\nexport default ({ size }: { size: number }) => size;"
    { "props" => '"Sized", { size: "large" }', "name" => '"Sizde"', "export" => '"Sized.Row"' }.each do |name, call|
      view name, "<%= react_component #{call} %>"
    end
    navigation = { "Upgrade-Insecure-Requests" => "1" }
    expect(app.start.get("/pages/props", navigation).body).to include("PropTypeError")

    release
    expect(app.get("/pages/export", navigation).body).to include("has no export Row")
    expect(app.get("/pages/name", navigation).body).to include("Did you mean")
  end
end
