# frozen_string_literal: true

RSpec.describe "Turbo Frames and Streams" do
  def stream(erb)
    run_js "Turbo.renderStreamMessage(arguments[0])", render_erb(erb)
    expect(page).to have_no_css "turbo-stream", visible: :all
  end

  def visit_turbo(erb) = visit_page(erb, with: ["turbo"])

  def counter(label, options = "{}") = %(react_component("Counter", { label: "#{label}" }, #{options}))

  it "mounts in a frame that navigates, and in a lazy frame" do
    define_page :next, %(<turbo-frame id="frame"><%= #{counter("Next")} %></turbo-frame>)
    define_page :lazy, %(<turbo-frame id="lazy"><%= react_component "Specs/Styled" %></turbo-frame>)
    visit_turbo <<~ERB
      <turbo-frame id="frame"><%= #{counter("First")} %><a href="/pages/next">Go</a></turbo-frame>
      <div style="height: 3000px"></div><turbo-frame id="lazy" src="/pages/lazy" loading="lazy">…</turbo-frame>
    ERB
    wait_for_islands
    click_on "Go"
    eventually { expect(trace).to eq ["effect First", "cleanup First", "effect Next"] }

    run_js "lazy.scrollIntoView()"
    expect(page).to have_css "p", text: "styled", style: { color: "rgb(200, 0, 0)" }
  end

  {
    append: %w[Old
               New], prepend: %w[New Old], before: %w[New Old], after: %w[Old New], replace: %w[New], update: %w[New]
  }.each do |action, labels|
    it "follows the #{action} action" do
      visit_turbo %(<div id="box"><%= #{counter("Old")} %></div>)
      wait_for_islands
      stream %(<%= turbo_stream.#{action} "box", #{counter("New")} %>)

      eventually { expect(all("button").map(&:text)).to eq(labels.map { |label| "#{label}: 0" }) }
      expect(trace.include?("cleanup Old")).to be labels.exclude?("Old")
    end
  end

  it "follows the remove action" do
    visit_turbo %(<%= #{counter("Old", 'id: "it"')} %>)
    wait_for_islands
    stream %(<%= turbo_stream.remove "it" %>)

    eventually { expect(trace).to eq ["effect Old", "cleanup Old"] }
  end

  it "applies update, append and prepend on an island to its children" do
    visit_turbo %(<%= #{counter("A", 'id: "it"')} %>)
    click_on "A: 0"
    stream %(<%= turbo_stream.update "it", "two" %>)
    stream %(<%= turbo_stream.append "it", " three" %><%= turbo_stream.prepend "it", "one " %>)
    click_on "A: 1"

    expect(page).to have_text "A: 2one two three"
  end

  it "keeps state through replace and update with method: :morph" do
    visit_turbo %(<div id="box"><%= #{counter("A", 'id: "it"')} %><%= #{counter("X")} %></div>)
    click_on "A: 0"
    click_on "X: 0"
    stream %(<%= turbo_stream.replace "it", #{counter("B", 'id: "it"')}, method: :morph %>)
    expect(page).to have_button "B: 1"

    stream %(<%= turbo_stream.update "box", #{counter("C",
                                                      'id: "it"')} + tag.div("!") + #{counter("Y")}, method: :morph %>)
    expect(page).to have_text "C: 1\n!\nY: 1"
  end

  describe "react_props" do
    it "merges props into a mounted island, and keeps its state" do
      visit_turbo %(<%= #{counter("A", 'id: "it"')} %><%= react_component "Specs/Echo", { a: 1, b: 2 }, id: "echo" %>)
      click_on "A: 0"
      stream %(<%= turbo_stream.react_props "it", label: "<b>'&" %><%= turbo_stream.react_props "echo", b: nil, c: 3 %>)

      expect(page).to have_button "<b>'&: 1"
      expect(page).to have_text '{"a":1,"b":null,"c":3}'
    end

    it "reaches islands that have not loaded yet, prerendered or not" do
      visit_turbo <<~ERB
        <div style="height: 3000px"></div>
        <%= react_component "Specs/Echo", { a: 1 }, class: "late", load: :visible %>
        <%= react_component "Specs/Echo", { a: 2 }, class: "late", load: :visible, prerender: true %>
      ERB
      stream %(<%= turbo_stream.react_props_all ".late", b: true %>)
      expect(Network.requests.grep(/Echo/)).to be_empty
      run_js "scrollTo(0, 3000)"

      expect(page).to have_text %({"a":1,"b":true}\n{"a":2,"b":true})
      expect(page_errors).to be_empty
    end
  end
end
