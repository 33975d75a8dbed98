# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "Vite's and webpack's imports in development" do
  include_context "with a development server"

  it "patches a CSS module's named exports, a computed import and a file from public/" do
    app.write "public/dot.png", ""
    component "_q.module.css", ".a { top: 0 }"
    component "_word-a.ts", 'export default "ant";'
    imports = <<~JS
      import { a } from "./_q.module.css"; import * as s from "./_q.module.css"; import dot from "/dot.png";
      window.seen = [a, Object.keys(s).sort().join(), dot, "first"];
      window.word = (n) => import(`./_word-${n}`).then((module) => module.default);
    JS
    word = ->(name) { page.evaluate_async_script("word(arguments[0]).then(arguments[1], () => arguments[1](null))", name) }
    open_counter counter: imports + Editing::COUNTER
    expect(word.call("a")).to eq "ant"

    edit "Counter.tsx", "first", "second"
    eventually { expect(js("seen")).to match [/q_\w+_a/, "a,default", "/dot.png", "second"] }
    edit "_q.module.css", ".a", ".a, .b"
    eventually { expect(js("seen[1]")).to eq "a,b,default" }
    component "_word-b.ts", 'export default "bee";'
    eventually { expect(word.call("b")).to eq "bee" }
    expect([reloaded?, overlay]).to eq [false, nil]
  ensure
    FileUtils.rm_f(app.root.join("public/dot.png"))
  end
end
