# frozen_string_literal: true

RSpec.describe "The JavaScript API" do
  it "mounts from a Stimulus controller with props that are not JSON, and unmounts with it" do
    visit_page <<~HTML, with: ["stimulus"]
      <div id="it" data-controller="picker"></div>
      <script>
        Stimulus.Application.start().register("picker", class extends Stimulus.Controller {
          connect() { ReactMount.mount(this.element, "Specs/Caller", { onPick: (id) => trace.push(id), node: this.element }) }
          disconnect() { ReactMount.unmount(this.element) }
        });
      </script>
    HTML
    click_on "Pick"
    expect(trace).to eq ["it"]

    run_js "delete it.dataset.controller"
    expect(page).to have_no_button
    expect(island_events).to eq ["mounted Specs/Caller", "unmounted Specs/Caller"]
  end

  it "mounts a component itself, and unmounts it when its element leaves" do
    visit_page %(<%= react_component "Specs/Registrar" %><div id="box"><div id="it"></div></div>)
    wait_for_islands
    run_js "mountCounter(it)"
    click_on "Direct: 0"
    run_js "mountCounter(it)"
    click_on "Direct: 1"

    run_js "box.remove()"
    eventually { expect(trace).to eq ["effect Direct", "cleanup Direct"] }
  end

  it "merges props with update, before and after mounting, until the server changes them" do
    visit_page "<p>Empty</p>"
    run_js <<~JS
      document.body.innerHTML = `<div id="it" react-mount data-react-class="Specs/Echo" data-react-props='{"a":1,"b":1}'></div>`;
      ReactMount.update(it, { a: 2 });
    JS
    expect(page).to have_text '{"a":2,"b":1}'
    run_js "ReactMount.update(it, { b: 2 })"
    expect(page).to have_text '{"a":2,"b":2}'

    run_js %(it.dataset.reactProps = '{"a":1,"b":3}')
    expect(page).to have_text '{"a":2,"b":3}'
  end

  it "leaves the element and its block after unmount" do
    visit_page %(<%= react_component("Counter", {}, id: "it") { "child" } %>)
    wait_for_islands
    run_js "ReactMount.unmount(it)"
    settle

    expect(page).to have_css "#it", exact_text: "child"
    expect(trace).to eq ["effect Count", "cleanup Count"]
  end

  it "hands window.onerror an error with the component's name and the original as its cause" do
    visit_page %(<%= react_component "Specs/Fragile", {}, id: "it" %>), head: <<~HTML
      <script>
        onerror = (message, file, line, column, error) => { trace.push([message, error.cause?.name]) };
        addEventListener("react-mount:error", ({ target, detail }) => trace.push([target.id, detail.error.cause.name]));
      </script>
    HTML
    wait_for_islands

    expect(trace).to include(%w[it RangeError], [/Specs.Fragile/, "RangeError"])
  end

  it "says what is wrong with a bad call" do
    visit_page "<p>Empty</p>"
    messages = js(<<~JS)
      [() => ReactMount.mount(null, "A"), () => ReactMount.update(document.body, {}), () => ReactMount.register("A")]
        .map((call) => { try { call() } catch (error) { return error.message } })
    JS

    expect(messages).to match [/mount takes an element/, /Call mount first/, /register takes/]
  end
end
