# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "Fast Refresh" do
  include_context "with a development server"

  def counter_with(import, label) = "#{import}\n#{Editing::COUNTER.sub("Clicks", label)}"

  it "updates every island of an edited component in place, and keeps their state" do
    open_counter %(<%= react_component "Counter" %>)

    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1").and have_button("Taps: 0")
    edit "Counter.tsx", "Taps", "Clicks"
    expect(page).to have_button("Clicks: 1")
    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
    expect(reloaded?).to be(false)
  end

  it "keeps what was typed in a Form" do
    component "Note.jsx", <<~JSX
      import { Form } from "react-mount-rails/react";
      export default function Note() { return <Form action="/"><input name="note" />Before</Form>; }
    JSX
    open_counter %(<%= react_component "Note" %>)
    page.fill_in "note", with: "Milk"
    edit "Note.jsx", "Before", "After"

    expect(page).to have_text("After").and have_field("note", with: "Milk")
    expect(reloaded?).to be(false)
  end

  it "keeps a deferred prop, and an island's reload" do
    component "Slow.jsx", <<~JSX
      import { use, useIsland } from "react-mount-rails/react";
      export default function Slow({ n }) {
        const { reload } = useIsland();
        return <button onClick={() => reload({ params: { n: 2 } })}>Before {use(n)}</button>;
      }
    JSX
    open_counter %(<%= react_component "Slow", n: ReactMount.defer { params.fetch(:n, 1) } %>)
    expect(page).to have_button("Before 1")
    edit "Slow.jsx", "Before", "After"
    page.click_button "After 1"

    expect(page).to have_button("After 2")
    expect(reloaded?).to be(false)
  end

  it "shows the last of many quick saves, however the editor writes them" do
    open_counter
    file = app.root.join(source("Counter.tsx"))

    20.times do |index|
      text = Editing::COUNTER.sub("Clicks", "Save #{index}")
      next file.write(text) if index.even?

      file.rename("#{file}~")
      file.write(text)
      sleep 0.001 * index
    end
    expect(page).to have_button("Save 19: 1")
  end

  it "updates the components that use an edited hook, without running a shared store again" do
    app.write "app/javascript/store.ts", "window.runs = (window.runs ?? 0) + 1; export const store = { unit: 'kg' };"
    app.write "app/javascript/useLabel.ts", <<~TS
      import { useMemo } from "react";
      import { store } from "./store";
      export const useLabel = () => useMemo(() => `Clicks`, [store.unit]);
    TS
    component "Other.jsx", 'import { useLabel } from "../useLabel"; export default () => <p>Other {useLabel()}</p>;'
    open_counter %(<%= react_component "Other" %>), counter: counter_with('import { useLabel } from "../useLabel";', "{useLabel()}")

    app.edit "app/javascript/useLabel.ts", "`Clicks`", "`Weight in ${store.unit}`"
    expect(page).to have_button("Weight in kg: 1").and have_text("Other Weight in kg")
    expect(js("window.runs")).to eq(1)
  end

  it "keeps state when the edited hook shares its file with a context that _app provides" do
    component "_theme.ts", <<~TS
      import { createContext, useContext } from "react";
      export const Theme = createContext<string>("none");
      const Unit = createContext("");
      export const useTheme = () => useContext(Theme) + useContext(Unit);
    TS
    component "_app.tsx", <<~TSX
      import { Theme } from "./_theme";
      export default ({ children }) => <Theme.Provider value="Clicks">{children}</Theme.Provider>;
    TSX
    open_counter counter: counter_with('import { useTheme } from "./_theme";', "{useTheme()}")

    edit "_theme.ts", 'createContext("")', 'createContext(" today")'
    expect(page).to have_button("Clicks today: 1")
  end

  it "updates _app around every island" do
    component "_app.tsx", "export default ({ children }) => <section>Old frame {children}</section>;"
    open_counter

    edit "_app.tsx", "Old", "New"
    expect(page).to have_text("New frame").and have_button("Clicks: 1")
  end

  it "updates a component that _app registers, and reports no collision" do
    app.write "app/javascript/Badge.tsx", "export const Badge = ({ n }) => <p>badge one {n}</p>;"
    component "_app.tsx", <<~TSX
      import { register } from "react-mount-rails";
      import { Badge } from "../Badge";
      register({ Badge, Other: () => "first" });
      export default ({ children }) => children;
    TSX
    open_counter %(<div data-react-class="Badge"></div>)
    run_js("window.errors = []; addEventListener('error', ({ message }) => errors.push(message))")

    app.edit "app/javascript/Badge.tsx", "one", "two"
    expect(page).to have_text("badge two")
    edit "_app.tsx", "first", "second"
    wait_for_build
    run_js(%(document.body.insertAdjacentHTML("beforeend", "<div data-react-class='Other'></div>")))
    expect(page).to have_text("second").and have_button("Clicks: 1")
    expect(js("errors")).to be_empty
  end

  it "keeps state when the component is renamed, and remounts it when its hooks change" do
    open_counter

    component "Counter.tsx", Editing::COUNTER.sub("function Counter", "function Tally").sub("Clicks", "Tally")
    expect(page).to have_button("Tally: 1")
    edit "Counter.tsx", "return", "useState(1); return"
    expect(page).to have_button("Tally: 0")
    expect(reloaded?).to be(false)
  end

  it "updates memo, class and named components, and the importers of a changed constant" do
    component "Parts.tsx", <<~TSX
      import { Component, memo } from "react";
      export const LABEL = "Clicks";
      export const Memo = memo(() => <p>memo one</p>);
      export class Old extends Component { render() { return <p>class one</p>; } }
    TSX
    open_counter %(<%= react_component "Parts.Memo" %><%= react_component "Parts.Old" %>),
                 counter: counter_with('import { LABEL } from "./Parts";', "{LABEL}")
    expect(page).to have_text("class one")

    component "Parts.tsx", app.root.join(source("Parts.tsx")).read.gsub("one<", "two<").sub("Clicks", "Taps")
    expect(page).to have_text("memo two").and have_text("class two").and have_button("Taps: 1")
  end

  it "follows JSON, CommonJS and modules that import each other" do
    component "_words.json", '{ "first": "Cli" }'
    component "_legacy.js", 'module.exports = { second: "ck" };'
    component "_a.ts", 'import { b } from "./_b"; export const end = "s"; export const a = () => b();'
    component "_b.ts", 'import { end } from "./_a"; export const b = () => end;'
    imports = 'import words from "./_words.json"; import legacy from "./_legacy"; import { a } from "./_a";'
    open_counter counter: counter_with(imports, "{words.first}{legacy.second}{a()}")

    edit "_words.json", "Cli", "Tri"
    expect(page).to have_button("Tricks: 1")
    edit "_legacy.js", "ck", "p"
    expect(page).to have_button("Trips: 1")
    edit "_b.ts", "=> end", "=> `le${end}`"
    expect(page).to have_button("Triples: 1")
  end

  it "takes new imports of a file, a hook and a package" do
    open_counter

    app.write "app/javascript/new/words.ts", 'export const word = "Taps";'
    imports = 'import { useId } from "react"; import { word } from "../new/words"; import { nanoid } from "@reduxjs/toolkit";'
    component "Counter.tsx", counter_with(imports, "{word} {typeof useId} {nanoid(7).length}")
    expect(page).to have_button("Taps function 7: 1")
    app.edit "app/javascript/new/words.ts", "Taps", "Hits"
    expect(page).to have_button("Hits function 7: 1")
  end

  it "updates a lazy component, whether it loads before the edit or after" do
    component "_Late.tsx", "export default function Late() { return <p>late one</p>; }"
    lazy = 'import { lazy, Suspense } from "react"; const Late = lazy(() => import("./_Late"));'
    open_counter counter: counter_with(lazy, "Clicks").sub("</button>", "{count > 1 && <Suspense><Late /></Suspense>}</button>")

    edit "_Late.tsx", "one", "two"
    wait_for_build
    page.click_button "Clicks: 1"
    expect(page).to have_text("late two")
    edit "_Late.tsx", "two", "three"
    expect(page).to have_text("late three").and have_button("Clicks: 2")
  end

  it "patches an island that loads after the edit before it mounts" do
    component "_word.ts", 'export const word = "Clicks";'
    component "Later.tsx", <<~TSX
      import { word } from "./_word";
      export default function Later() { (window.rendered ??= []).push(word); return <p>Later {word}</p>; }
    TSX
    open_counter counter: counter_with('import { word } from "./_word";', "{word}")

    edit "_word.ts", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
    run_js(%(document.body.insertAdjacentHTML("beforeend", "<div data-react-class='Later'></div>")))
    expect(page).to have_text("Later Taps")
    expect(js("window.rendered")).to eq(["Taps"])
  end

  it "obeys tsconfig.json's paths and JSX import source" do
    options = { jsx: "react-jsx", jsxImportSource: "@emotion/react", paths: { "@/*" => ["./app/javascript/*"] } }
    app.write "tsconfig.json", JSON.generate(compilerOptions: options)
    app.write "app/javascript/word.ts", 'export const word = "Clicks";'
    open_counter counter: counter_with('import { word } from "@/word";', "{word}").sub("<button", "<button css={{ top: 0 }}")

    app.edit "app/javascript/word.ts", "Clicks", "Taps"
    expect(page).to have_css("button[class^=css-]", text: "Taps: 1")
  end

  it "updates a component that one of the app's own plugins loads" do
    app.write "config/react_mount.js", <<~JS
      import { readFileSync } from "node:fs";
      const load = ({ path }) => ({ contents: readFileSync(path, "utf8").replace("WORD", "Clicks"), loader: "tsx" });
      export default { plugins: [{ name: "words", setup: (build) => build.onLoad({ filter: /Counter/ }, load) }] };
    JS
    open_counter counter: Editing::COUNTER.sub("Clicks", "WORD")

    edit "Counter.tsx", "WORD", "More WORD"
    expect(page).to have_button("More Clicks: 1")
  end

  it "leaves alone text that looks like an import" do
    open_counter counter: counter_with("export const sample = `\nimport x from \"nowhere\";\n`;", "Clicks")

    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
  end

  describe "an edit that can't be applied safely" do
    it "reloads for an _app that only runs code" do
      component "_app.ts", 'document.title = "one";'
      open_counter

      edit "_app.ts", "one", "two"
      expect(page).to have_title("two").and have_button("Clicks: 0")
    end

    it "reloads for a change to the build's config" do
      app.write "config/react_mount.js", %(export default { define: { WORD: '"Clicks"' } };)
      open_counter counter: Editing::COUNTER.sub("Clicks", "{WORD}")

      app.edit "config/react_mount.js", "Clicks", "Taps"
      expect(page).to have_button("Taps: 0")
    end

    it "reloads for an import that would run a package a second time" do
      open_counter counter: counter_with('import { css } from "@emotion/react"; css({});', "Clicks")

      edit "Counter.tsx", "css({});", 'css({}); import styled from "@emotion/styled"; document.title = typeof styled;'
      expect(page).to have_title("function").and have_button("Clicks: 0")
    end
  end

  describe "components that come and go" do
    it "mounts a new one that shares the page's store, without a reload" do
      component "_store.ts", "window.runs = (window.runs ?? 0) + 1; export const word = 'Clicks';"
      open_counter counter: counter_with('import { word } from "./_store";', "{word}")

      component "Cards/new.css", "p { color: rgb(0, 0, 9); }"
      component "Cards/New.tsx", 'import "./new.css"; import { word } from "../_store"; export default () => <p>New {word}</p>;'
      app.edit "app/views/pages/home.html.erb", "%>", '%><%= react_component "Cards/New" %>'
      expect(page).to have_text("New Clicks").and have_button("Clicks: 1")
      expect([js("window.runs"), color_of("p")]).to eq([1, "rgb(0, 0, 9)"])
    end

    it "says that a renamed one is gone, and finds it under its new name" do
      open_counter

      app.root.join(source("Counter.tsx")).rename(app.root.join(source("Counters.tsx")))
      expect(page).to have_text('No component named "Counter"')
      app.edit "app/views/pages/home.html.erb", "Counter", "Counters"
      expect(page).to have_button("Clicks: 0")
    end
  end

  it "keeps a permanent island's state on a Turbo visit after an edit, and shows the next page's new code" do
    component "Next.tsx", "export default () => <p>next one</p>;"
    permanent = %(<%= react_component "Counter", {}, id: "kept", data: { turbo_permanent: true } %>)
    component "Counter.tsx", Editing::COUNTER
    view "home", %(#{permanent}<a href="/pages/next">Onward</a>)
    view "next", %(#{permanent}<%= react_component "Next" %>)
    open_page
    page.click_button "Clicks: 0"

    edit "Next.tsx", "one", "two"
    page.click_link "Onward"
    expect(page).to have_text("next two").and have_button("Clicks: 1")
  end

  it "prerenders with the new code at once, and refreshes static HTML" do
    component "Static.tsx", "export default () => <p>static one</p>;"
    open_counter %(<%= react_component "Static", {}, prerender: :static %>)

    edit "Static.tsx", "one", "two"
    expect(app.get("/pages/home").body).to include("<p>static two</p>")
    expect(page).to have_text("static two").and have_button("Clicks: 1")
  end
end
