# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "React Compiler, in development", :react19 do
  include_context "with a development server"

  it "spares a child its renders, and an edit still shows in place" do
    app.write "config/react_mount.ts", "export default { reactCompiler: true };"
    open_counter counter: <<~TSX
      #{Editing::COUNTER.sub("</button>", "<Child /></button>")}
      function Child() {
        "use no memo";
        window.renders = (window.renders ?? 0) + 1;
        return <i>Child</i>;
      }
    TSX
    expect(js("window.renders")).to eq 1

    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
    edit "Counter.tsx", "<i>Child", "<i>Kid"
    expect(page).to have_button("Taps: 1Kid")
    expect(reloaded?).to be(false)
  end
end
