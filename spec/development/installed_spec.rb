# frozen_string_literal: true

require_relative "support/editing"

# The other specs link the package, so its files have no node_modules in their paths.
RSpec.describe "Edits in an app that has a copy of the package" do
  include Capybara::RSpecMatchers
  include Editing

  let(:app) { EditedApp.new }

  before do
    package = app.root.join("node_modules/react-mount-rails").tap(&:delete).tap(&:mkpath)
    FileUtils.cp_r(%w[js dist package.json].map { |name| PROJECT_ROOT.join(name) }, package)
    package.join("node_modules").make_symlink(PROJECT_ROOT.join("node_modules"))
    app.start
  end

  after do
    page.reset!
    app.destroy
  end

  it "keeps the state when a patch brings one of the package's helpers again" do
    component "icon.svg", %(<svg xmlns="http://www.w3.org/2000/svg" width="11" height="9"/>)
    component "_Word.ts", %(postMessage("word one");)
    open_counter counter: <<~TSX + Editing::COUNTER.sub("</button>", "<Icon /></button>")
      import Icon from "./icon.svg?react";
      import Word from "./_Word.ts?worker";
      new Word().onmessage = ({ data }) => { document.title = data; };
    TSX

    edit "icon.svg", "11", "12"
    expect(page).to have_css("svg[width='12']")
    expect(reloaded?).to be(false)
    edit "_Word.ts", "one", "two"
    expect(page).to have_title("word two")
    expect(reloaded?).to be(false)
    edit "Counter.tsx", "<Icon />", %(<img src={new URL("./icon.svg", import.meta.url).href} />)
    eventually { expect(js("document.images[0]?.naturalWidth")).to eq(12) }
    edit "Counter.tsx", "</button>", %({require.context(".", false, /svg$/).keys()}</button>)
    expect(page).to have_text("./icon.svg")
    edit "Counter.tsx", "Clicks", "Taps"
    expect(page).to have_button("Taps: 1")
    expect(reloaded?).to be(false)
  end
end
