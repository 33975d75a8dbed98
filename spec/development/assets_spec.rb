# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "Edits to Sass and to assets" do
  include_context "with a development server"

  def counter(imports, inside) = "#{imports}\n#{Editing::COUNTER.sub("</button>") { "#{inside}</button>" }}"

  it "follows Sass, a partial outside app/javascript, and a module that gains a class" do
    app.write "styles/_colors.scss", "$red: 1;"
    component "plain.scss", "i { color: rgb(0, 0, 1) }"
    component "Counter.module.scss", %(@use "../../../styles/colors"; .one { color: rgb(colors.$red, 0, 0) })
    imports = %(import "./plain.scss"; import styles from "./Counter.module.scss";)
    open_counter counter: counter(imports, "<b className={styles.two ?? styles.one}>b</b><i>i</i>")

    app.edit "styles/_colors.scss", "1", "2"
    eventually { expect(color_of("b")).to eq("rgb(2, 0, 0)") }
    edit "plain.scss", "1", "3"
    eventually { expect(color_of("i")).to eq("rgb(0, 0, 3)") }
    edit "Counter.module.scss", "}", "} .two { color: rgb(4, 0, 0) }"
    eventually { expect(color_of("b")).to eq("rgb(4, 0, 0)") }
    app.edit "styles/_colors.scss", "2", "$none"
    eventually { expect(overlay).to include("Undefined variable", "styles/_colors.scss:1:7") }
    app.edit "styles/_colors.scss", "$none", "5"
    eventually { expect(overlay).to be_nil }
    expect(page).to have_button("Clicks: 1")
  end

  it "follows a file's text, an SVG, a URL and what a worker imports, and keeps the state" do
    component "note.md", "note one"
    component "icon.svg", %(<svg xmlns="http://www.w3.org/2000/svg" width="11" height="9"/>)
    component "_Word.ts", %(import word from "./_word.json"; postMessage(word);)
    component "_word.json", %("word one")
    open_counter

    component "Counter.tsx", counter(<<~TSX, "{note}<Icon /><img src={icon.href} />")
      import note from "./note.md?raw";
      import Icon from "./icon.svg?react";
      import Word from "./_Word.ts?worker";
      const icon = new URL("./icon.svg", import.meta.url);
      new Word().onmessage = ({ data }) => { document.title = data; };
    TSX
    expect(page).to have_text("note one")
    expect(page).to have_title("word one")
    edit "note.md", "one", "two"
    expect(page).to have_text("note two")
    edit "icon.svg", "11", "12"
    expect(page).to have_css("svg[width='12']")
    eventually { expect(js("document.images[0].naturalWidth")).to eq(12) }
    edit "_word.json", "one", "two"
    expect(page).to have_title("word two")
    expect(page).to have_button("Clicks: 1")
    expect(reloaded?).to be(false)
  end

  it "shows an edit of a file's text and of an SVG's component without waiting for the full build" do
    app.write "config/react_mount.js", <<~JS
      import { existsSync } from "node:fs";
      const hold = async () => { while (existsSync("tmp/hold")) await new Promise((wake) => setTimeout(wake, 20)); };
      export default { plugins: [{ name: "hold", setup: (build) => build.onLoad({ filter: /Other/ }, hold) }] };
    JS
    component "Other.tsx", "export default () => null;"
    component "note.md", "note one"
    component "icon.svg", %(<svg xmlns="http://www.w3.org/2000/svg" width="11" height="9"/>)
    open_counter counter: counter(%(import note from "./note.md?raw"; import Icon from "./icon.svg?react";), "{note}<Icon />")

    app.write "tmp/hold", ""
    edit "note.md", "one", "two"
    edit "icon.svg", "11", "12"
    expect(page).to have_button("Clicks: 1note two").and have_css("svg[width='12']")
  end

  it "keeps each way of importing one file apart, through edits of it" do
    component "icon.svg", %(<svg xmlns="http://www.w3.org/2000/svg" width="11" height="9"/>)
    component "_word.ts", %(export default "word one";)
    images = "{[plain, url, named.href].map((src, key) => <img key={key} src={src} />)}"
    open_counter counter: counter(<<~TSX, "<Icon />{raw}#{images}<b>{word}</b><i>{source}</i><u>{inline}</u>")
      import plain from "./icon.svg";
      import Icon from "./icon.svg?react";
      import raw from "./icon.svg?raw";
      import url from "./icon.svg?url";
      import inline from "./icon.svg?inline";
      import word from "./_word.ts";
      import source from "./_word.ts?raw";
      const named = new URL("./icon.svg", import.meta.url);
    TSX

    [12, 13].each do |width|
      edit "icon.svg", (width - 1).to_s, width.to_s
      expect(page).to have_css("svg[width='#{width}']").and have_text(%(width="#{width}"))
      eventually { expect(js("[...document.images].map((image) => image.naturalWidth)")).to eq([width] * 3) }
      expect(page).to have_css("u", text: %r{\Adata:image/svg.*width="#{width}"})
    end
    edit "_word.ts", "one", "two"
    expect(page).to have_css("b", exact_text: "word two").and have_css("i", text: %(export default "word two"))
    expect(page).to have_button("Clicks: 1")
    expect(reloaded?).to be(false)
  end
end
