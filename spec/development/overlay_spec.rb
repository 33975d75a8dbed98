# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "The error overlay" do
  include_context "with a development server"

  let(:place) { "app/javascript/components/Counter.tsx" }

  it "shows a syntax error with its place and code, and clears without losing state" do
    open_counter

    edit "Counter.tsx", "(0);", "(0) <img src=x onerror=alert(1)>;"
    eventually { expect(overlay).to include("#{place}:4:", "> 4 |", "useState<number>(0) <img src=x onerror=alert(1)>") }
    expect(js("document.querySelector('react-mount-overlay').shadowRoot.querySelector('img')")).to be_nil
    expect(js("getComputedStyle(document.querySelector('react-mount-overlay').shadowRoot.firstChild).borderTopWidth"))
      .to eq("6px")

    component "Counter.tsx", Editing::COUNTER.sub("Clicks", "Taps")
    eventually { expect(overlay).to be_nil }
    expect(page).to have_button("Taps: 1")
  end

  it "points at the source's own line for a missing import, and clears when the file is made" do
    open_counter

    imports = "interface Unused {\n  a: 1;\n}\n\nimport { word } from \"../later/word\";\n"
    component "Counter.tsx", imports + Editing::COUNTER.sub("Clicks", "{word}")
    eventually { expect(overlay).to include("#{place}:5:22", "> 5 | import { word }") }
    expect(overlay.scan("Could not resolve").size).to eq(1)

    app.write "app/javascript/later/word.ts", 'export const word = "Taps";'
    expect(page).to have_button("Taps: 1")
    eventually { expect(overlay).to be_nil }
  end

  it "shows a render error at its line in the source, as text, and mounts the island again when it is fixed" do
    open_counter

    edit "Counter.tsx", "  return", "  throw new Error('<b>bold</b>');\n  return"
    eventually do
      expect(overlay).to include('"Counter" threw while rendering: Error: <b>bold</b>', "#{place}:5:9", "> 5 |   throw")
    end

    component "Counter.tsx", Editing::COUNTER
    expect(page).to have_css("[data-react-status=mounted] button")
    eventually { expect(overlay).to be_nil }
    expect(reloaded?).to be(false)
  end

  it "names a CSS module by its own path" do
    component "Counter.module.css", ".a { top: 0 }"
    open_counter counter: %(import "./Counter.module.css";\n#{Editing::COUNTER})

    component "Counter.module.css", '@import "./nope.css";'
    eventually { expect(overlay).to include("nope.css", "\napp/javascript/components/Counter.module.css") }
  end

  it "shows what an edited module throws as it runs" do
    open_counter

    component "Counter.tsx", "null.oops;\n#{Editing::COUNTER}"
    eventually { expect(overlay).to include("TypeError", "#{place}:1:") }
    component "Counter.tsx", Editing::COUNTER.sub("Clicks", "Taps")
    expect(page).to have_button("Taps: 1")
    eventually { expect(overlay).to be_nil }
  end

  %w[Counter.tsx _app.tsx].each do |file|
    it "mounts an island whose #{file} threw on import when the page loaded, once that is fixed" do
      component "Counter.tsx", Editing::COUNTER
      component "_app.tsx", "export default ({ children }) => children;"
      edit file, "export", "null.oops; export"
      view "home", %(<%= react_component "Counter" %>)
      open_page
      eventually { expect(overlay).to include("threw while it was imported", "components/#{file}:") }

      edit file, "null.oops;", ""
      expect(page).to have_button("Clicks: 0")
      eventually { expect(overlay).to be_nil }
    end
  end

  it "shows the error on a page that is opened while the build is broken, and loads the page when it is fixed" do
    component "Counter.tsx", "export default <"
    view "home", %(<%= react_component "Counter" %>)
    open_page
    eventually { expect(overlay).to include("could not be built", "#{place}:1:") }
    expect(reloaded?).to be(false)

    component "Counter.tsx", Editing::COUNTER
    expect(page).to have_button("Clicks: 0")
  end
end
