# frozen_string_literal: true

RSpec.describe "A page that outlives a deploy" do
  def component(name, release) = %(export default function #{name}() { return <p>#{name} #{release}</p>; })

  let!(:folder) do
    use_scratch_components(
      "Card.jsx" => component("Card", 1), "_Late.jsx" => component("Late", 1), "Opener.jsx" => <<~JSX
        import { lazy, Suspense, useState } from "react";
        const Late = lazy(() => import("./_Late"));
        export default function Opener() {
          const [open, setOpen] = useState(location.hash === "#open");
          return open ? <Suspense><Late /></Suspense> : <button onClick={() => { location.hash = "open"; setOpen(true); }}>Open</button>;
        }
      JSX
    )
  end

  def deploy(keep_files:)
    before = ReactMount.build.manifest.files["browser"]
    %w[Card Fresh _Late].each { |name| folder.join("#{name}.jsx").write(component(name.delete("_"), "second")) }
    gone = before - ReactMount.build.manifest.files["browser"]
    FileUtils.rm(gone.map { |file| ReactMount.build.browser_directory.join(file) }, force: true) unless keep_files
  end

  def open_page(erb)
    visit_page %(<input id="note"><a href="/pages/frame" data-turbo-frame="it">Load</a><turbo-frame id="it"></turbo-frame>#{erb}),
               with: %w[turbo]
    fill_in "note", with: "typed"
  end

  def frame(erb) = define_page(:frame, %(<turbo-frame id="it">#{erb}</turbo-frame>))

  after { expect(page).to have_field "note", with: "typed" }

  [true, false].each do |keep_files|
    it "mounts a new and a changed component from a frame, with the old files #{keep_files ? "kept" : "gone"}" do
      open_page(keep_files ? %(<%= react_component "Card" %>) : "")
      wait_for_islands
      deploy(keep_files:)
      frame %(<%= react_component "Card", {}, prerender: true %><%= react_component "Fresh" %>)
      click_on "Load"

      expect(page).to have_css "#it [data-react-status=mounted]", count: 2
      expect(find_by_id("it").text).to eq "Card second\nFresh second"
      expect(page_errors).to be_empty
    end
  end

  it "mounts a new component from a stream" do
    open_page %(<%= react_component "Card" %>)
    wait_for_islands
    deploy(keep_files: true)
    run_js "Turbo.renderStreamMessage(arguments[0])",
           render_erb(%(<%= turbo_stream.update "it", react_component("Fresh") %>))

    expect(page).to have_text "Fresh second"
  end

  it "gives today's code to markup that was cached before, on the page and in a frame" do
    cached = render_erb(%(<%= react_component "Card" %>))
    deploy(keep_files: true)
    frame cached
    open_page cached
    click_on "Load"

    expect(page).to have_text "Card second", count: 2
  end

  it "gives today's styles and attributes to a prerendered island that was cached before" do
    write = lambda do |release, css|
      folder.join("tint.css").write(css)
      folder.join("Tint.jsx").write(%(import "./tint.css"; export default () => <b className="#{release}">tint</b>;))
    end
    write.call("old", "b { color: rgb(4, 4, 4); opacity: 0.5 }")
    cached = render_erb(%(<%= react_component "Tint", {}, prerender: true %>))
    write.call("new", "b { color: rgb(5, 5, 5) }")
    open_page cached

    expect(page).to have_css "b.new", style: { color: "rgb(5, 5, 5)", opacity: "1" }
    expect(page_errors).to be_empty
  end

  it "mounts a waiting island whose chunk is gone" do
    open_page %(<%= react_component "Opener" %><%= react_component("Card", {}, load: :interaction) { "Wake" } %>)
    expect(page).to have_button "Open"
    deploy(keep_files: false)
    find("[data-react-load]").click

    expect(page).to have_text "Card second"
    expect(page_errors).to be_empty
  end

  it "mounts a component again when what it imports later is gone" do
    open_page %(<%= react_component "Opener" %>)
    expect(page).to have_button "Open"
    deploy(keep_files: false)
    click_on "Open"

    expect(page).to have_text "Late second"
  end

  it "reports a chunk that is gone when the server has no other build" do
    Network.fail(/Card-/, times: 100)
    open_page %(<%= react_component "Card" %>)
    wait_for_islands

    expect(page_errors).to match [/"Card" could not be downloaded/]
    expect(Network.requests.count("/pages/main")).to be <= 3
  end
end
