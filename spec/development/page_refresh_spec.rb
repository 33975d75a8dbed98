# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "Edits to styles and to Rails' own files" do
  include_context "with a development server"

  def stylesheets = js("[...document.querySelectorAll('link[href*=react_mount][rel=stylesheet]')].length")

  it "swaps a component's CSS, so that a deleted rule is gone" do
    component "counter.css", "button { color: rgb(1, 0, 0); width: 321px; }"
    open_counter counter: %(import "./counter.css";\n#{Editing::COUNTER})

    component "counter.css", "button { color: rgb(2, 0, 0); }"
    eventually { expect([color_of("button"), stylesheets]).to eq(["rgb(2, 0, 0)", 1]) }
    expect(js("document.querySelector('button').offsetWidth")).not_to eq(321)
    expect(page).to have_button("Clicks: 1")
  end

  it "swaps CSS in its place among the component's other files, without waiting for the full build" do
    app.write "config/react_mount.js", <<~JS
      import { existsSync } from "node:fs";
      const hold = async () => { while (existsSync("tmp/hold")) await new Promise((wake) => setTimeout(wake, 20)); };
      export default ({ side }) => side === "server" ? { plugins: [{ name: "hold", setup: (build) => build.onStart(hold) }] } : {};
    JS
    component "z.css", "button { color: rgb(1, 0, 0); } p { color: rgb(1, 0, 0); }"
    component "a.css", "p { color: rgb(0, 0, 9); }"
    open_counter "<p>text</p>", counter: %(import "./z.css"; import "./a.css";\n#{Editing::COUNTER})

    app.write "tmp/hold", ""
    edit "z.css", "1, 0, 0", "2, 0, 0"
    eventually { expect([color_of("button"), color_of("p")]).to eq(["rgb(2, 0, 0)", "rgb(0, 0, 9)"]) }
    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
  end

  it "follows a CSS module as it is imported, gains a class and is dropped" do
    open_counter

    component "Counter.module.css", ".one { color: rgb(1, 0, 0); }"
    styled = Editing::COUNTER.sub("<button", "<button className={styles.two ?? styles.one}")
    component "Counter.tsx", %(import styles from "./Counter.module.css";\n#{styled})
    eventually { expect(color_of("button")).to eq("rgb(1, 0, 0)") }
    edit "Counter.module.css", "}", "} .two { color: rgb(2, 0, 0); }"
    eventually { expect(color_of("button")).to eq("rgb(2, 0, 0)") }
    component "Counter.tsx", Editing::COUNTER
    eventually { expect(stylesheets).to eq(0) }
    expect(page).to have_button("Clicks: 1")
  end

  it "morphs the page for a view, a helper and a locale, after a component's edit too" do
    app.write "app/helpers/words_helper.rb", "module WordsHelper; def word = 'helper one'; end"
    app.write "config/locales/en.yml", "en:\n  word: locale one\n"
    open_counter %(<p>view one, <%= word %>, <%= t "word" %></p>#{"<br>" * 200})
    run_js("scrollTo(0, 500)")

    edit "Counter.tsx", "Clicks", "Taps"
    %w[app/views/pages/home.html.erb app/helpers/words_helper.rb config/locales/en.yml].each_with_index do |path, index|
      app.edit path, " one", " two"
      expect(page).to have_text("two", count: index + 1)
    end
    expect(page).to have_button("Taps: 1")
    expect(page).to have_no_css("meta[name^=turbo-refresh]", visible: false)
    expect(js("scrollY")).to eq(500)
  end

  it "swaps the app's stylesheet, though Turbo tracks it" do
    open_counter "<h1>Title</h1>"
    run_js("addEventListener('turbo:morph', () => document.title = 'morphed')")

    app.edit "app/assets/stylesheets/application.css", "1, 1, 1", "2, 2, 2"
    expect(page).to have_title("morphed").and have_button("Clicks: 1")
    expect(color_of("h1")).to eq("rgb(2, 2, 2)")
  end

  it "reloads a page that has no Turbo for a view, but not for a stylesheet" do
    open_counter "<h1>view one</h1>", query: "?plain=1"

    app.edit "app/assets/stylesheets/application.css", "1, 1, 1", "2, 2, 2"
    eventually { expect(color_of("h1")).to eq("rgb(2, 2, 2)") }
    expect(page).to have_button("Clicks: 1")
    app.edit "app/views/pages/home.html.erb", " one", " two"
    expect(page).to have_text("view two").and have_button("Clicks: 0")
  end

  it "swaps the app's stylesheet under Trusted Types, among elements that are named after the DOM's properties" do
    named = %w[head querySelector querySelectorAll]
    open_counter %(<h1 id="Turbo">Title</h1>), query: "?plain=1&trusted_types=1"
    run_js "for (const name of arguments[0]) document.body.append(Object.assign(new Image(), { name }))", named

    app.edit "app/assets/stylesheets/application.css", "1, 1, 1", "2, 2, 2"
    eventually { expect(js("getComputedStyle(Turbo).color")).to eq("rgb(2, 2, 2)") }
    expect(reloaded?).to be false
  end

  it "keeps what was typed and chosen in Rails' own fields through a morph" do
    open_counter "<p>old</p><input name=a><textarea name=b></textarea><input type=checkbox name=c>" \
                 "<select name=d><option>x<option>y</select><input name=e value=old>"
    %w[a b].each { |name| page.fill_in name, with: "typed" }
    page.check "c"
    page.select "y"

    view "home", app.root.join("app/views/pages/home.html.erb").read.gsub("old", "new")
    expect(page).to have_css("p", text: "new")
    expect(js("[...document.querySelectorAll('body [name]')].map((field) => field.checked || field.value)"))
      .to eq(["typed", "typed", true, "y", "new"])
  end

  it "doesn't ask again for a page that answers a form, and still patches its islands" do
    open_counter "<form method=post data-turbo=false><button>Send</button></form><p><%= request.method %> answer</p>"
    page.click_button "Send"
    expect(page).to have_text("POST answer").and have_button("Clicks: 0")
    run_js("console.info = (text) => document.title = text")

    app.edit "app/views/pages/home.html.erb", "answer", "reply"
    expect(page).to have_title("Not refreshing")
    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 0").and have_text("POST answer")
  end

  it "reloads Rails' error page when a file of types is saved" do
    view "home", "<%= no_such_helper %>"
    app.write "app/javascript/types.ts", "export type Size = string;"
    app.get("/pages/home")
    wait_for_build
    open_page

    # The page can't tell us when its connection has opened.
    eventually do
      app.write "app/javascript/types.ts", "export type Size = number;"
      expect(reloaded?).to be(true)
    end
  end

  it "comes back from Rails' error page when the view was fixed before that page had loaded" do
    # The pause lets the watcher's news go out while no tab is there to hear it.
    view "home", %(<% File.write(__FILE__, "<p>fixed</p>"); sleep 0.3; no_such_helper %>)
    open_page

    expect(page).to have_css("p", exact_text: "fixed")
  end

  it "comes back from Rails' error page when the view is fixed" do
    open_counter "<p>view</p>"

    app.edit "app/views/pages/home.html.erb", "view", "<%= no_such_helper %>"
    expect(page).to have_text("NameError")
    app.edit "app/views/pages/home.html.erb", "<%= no_such_helper %>", "fixed"
    expect(page).to have_css("p", text: "fixed").and have_button("Clicks: 0")
  end
end
