# frozen_string_literal: true

RSpec.describe "A block whose island mounts" do
  include_context "with components for blocks"

  block = <<~HTML
    <style>@keyframes fade { to { opacity: 0.5 } } #slow { animation: fade 1000s } #done { animation: fade 1000s }</style>
    <iframe srcdoc="<script>parent.trace.push('iframe')</script>"></iframe>
    <p id="slow">Some words</p><p id="done" data-controller="log"></p>
    <div id="scroller" style="height: 20px; overflow: auto"><div style="height: 500px"></div></div>
    <details id="details"><summary>More</summary></details><div id="tip" popover="manual">Tip</div>
    <dialog id="modal"><input id="field" value="typed text"></dialog><video id="video" muted></video>
    <turbo-frame id="frame" src="/pages/frame"></turbo-frame><x-log></x-log>
  HTML

  head = <<~HTML
    <script>
      const { Application, Controller } = Stimulus;
      window.Stimulus = Application.start();
      Stimulus.register("log", class extends Controller { connect() { trace.push("controller") } });
      customElements.define("x-log", class extends HTMLElement {
        connectedCallback() { trace.push("element") }
        connectedMoveCallback() {}
      });
    </script>
  HTML

  use = <<~JS
    const canvas = document.createElement("canvas");
    canvas.getContext("2d");
    video.srcObject = canvas.captureStream();
    video.play();
    scroller.scrollTop = 123;
    details.open = true;
    slow.getAnimations()[0].currentTime = 500000;
    done.getAnimations()[0].finish();
    tip.showPopover();
    modal.showModal();
    field.setSelectionRange(2, 5);
  JS

  state = <<~JS
    ({ scroll: scroller.scrollTop, open: details.open, playing: !video.paused, popover: tip.matches(":popover-open"),
       modal: modal.matches(":modal"), focus: document.activeElement.id, caret: [field.selectionStart, field.selectionEnd],
       animations: [slow.getAnimations()[0].currentTime >= 500000, done.getAnimations().length] })
  JS

  def visit_held(erb, **options)
    visit_page erb, **options
    yield
    page.current_window.resize_to(700, 800)
    wait_for_islands
    settle
  ensure
    page.current_window.resize_to(1200, 800)
  end

  def box(content, options = "")
    %(<%= react_component "Holders.Box", {}, load: { media: "(max-width: 800px)" }, #{options} do %>#{content}<% end %>)
      .sub(",  do", " do")
  end

  [false, true].product([false, true], [true, false]).each do |prerender, unwrap, move_before|
    it "is undisturbed, with prerender: #{prerender}, unwrap: #{unwrap} and moveBefore: #{move_before}",
       not_in: (:webkit if move_before) do
      define_page :frame, %(<turbo-frame id="frame">Frame loaded</turbo-frame>)
      frame = Network.hold(%r{/pages/frame})
      without = move_before ? "" : "<script>delete Element.prototype.moveBefore</script>"
      visit_held box(block, "prerender: #{prerender}, unwrap: #{unwrap}"), with: %w[turbo stimulus], head: head + without do
        run_js use
      end
      frame.close

      expect(js(state)).to eq("scroll" => 123, "open" => true, "playing" => true, "popover" => true, "modal" => true,
                              "focus" => "field", "caret" => [2, 5], "animations" => [true, 0])
      expect(page).to have_css ".box turbo-frame", text: "Frame loaded"
      expect([Network.requests.grep(/frame/).size, trace.count("controller")]).to eq [1, 1]
      expect(trace).to match_array %w[controller element iframe] if move_before || prerender
    end
  end

  it "keeps the text that is selected" do
    visit_held box(%(<p id="words">Some words</p>)) do
      run_js "getSelection().setBaseAndExtent(words.firstChild, 5, words.firstChild, 9)"
    end

    expect(js("String(getSelection())")).to eq "word"
  end

  it "leaves a lazy frame to load once, when it is reached" do
    define_page :frame, %(<turbo-frame id="frame">Frame loaded</turbo-frame>)
    visit_held box(%(<p style="height: 9000px"></p><turbo-frame id="frame" src="/pages/frame" loading="lazy">Wait</turbo-frame>)),
               with: ["turbo"] do
      expect(page).to have_text "Wait"
    end
    expect(Network.requests.grep(/frame/)).to be_empty
    run_js "frame.scrollIntoView()"

    expect(page).to have_text "Frame loaded"
    expect(Network.requests.grep(/frame/).size).to eq 1
  end

  it "goes through a portal into another document" do
    visit_page %(<%= react_component("Holders.Framed") { "Inside" } %>)

    eventually { expect(js("frames[0]?.document.body.textContent")).to eq "Inside" }
  end

  it "still disconnects its controllers when it leaves" do
    visit_page %(<%= react_component "Holders.Box", {}, id: "it" do %><p data-controller="log"></p><% end %>),
               with: ["stimulus"], head: head
    wait_for_islands
    run_js "it.remove()"

    eventually { expect(js("Stimulus.controllers.length")).to eq 0 }
  end

  [false, true].each do |unwrap|
    it "stays in view while the Suspense boundary around it waits to hydrate, with unwrap: #{unwrap}" do
      chunk = Network.hold(/Later/)
      visit_page %(<%= react_component("Holders.Waiting", {}, prerender: true, unwrap: #{unwrap}) { tag.p "Here" } %>)
      wait_for_islands
      expect(page).to have_css "main p", text: "Here"
      chunk.close

      expect(page).to have_css "body.later main", exact_text: "Here"
    end
  end
end
