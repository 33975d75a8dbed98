# frozen_string_literal: true

RSpec.describe "Prerendered islands in the browser" do
  def without_scripts(erb) = define_page(:main) { render html: render_to_string(inline: erb).html_safe }

  before { Rails.cache.clear }

  [":eager", ":idle", ":visible", ":interaction", '{ media: "all" }'].each do |strategy|
    it "hydrates the server's own nodes with load: #{strategy}" do
      visit_page %(<%= react_component "Counter", {}, prerender: true, load: #{strategy} %>
                   <script>window.original = document.querySelector("button")</script>)
      strategy == ":interaction" || wait_for_islands
      click_on "Count: 0"

      expect(page).to have_button "Count: 1"
      expect(js("original.isConnected")).to be true
      expect(page_errors).to be_empty
    end
  end

  it "loads neither React nor the component for a static island" do
    visit_page %(<%= react_component "Specs/Styled", {}, prerender: :static %>)
    settle

    expect(page).to have_css "p", text: "styled", style: { color: "rgb(200, 0, 0)" }
    expect(Network.requests.grep(/\.js\z/)).to all match(%r{/(react_mount|loader|sheets)-})
  end

  it "gives every island its own ids, the same on both sides, however the page was put together" do
    field = %(react_component "Specs/Field", {}, prerender: true)
    visit_page <<~ERB
      <%= #{field} %><%= #{field} %><%= #{field}, cache: true %><%= #{field}, cache: true %>
      #{render_erb("<%= #{field} %>")}
      <%= react_component "Specs/Field" %>
      <script>window.served = [...document.querySelectorAll("input")].map(({ id }) => id)</script>
      <% 2.times do %><% cache "fragment" do %><%= #{field} %><% end %><% end %>
    ERB
    wait_for_islands
    ids = all("input").map { |input| input[:id] }

    expect(ids.uniq.size).to eq 8
    expect(ids.first(5)).to eq js("served")
    expect(all("label").map { |label| label[:for] }).to eq ids
    expect(page_errors).to be_empty
  end

  it "keeps children that the HTML parser would throw out of a paragraph" do
    visit_page %(<%= react_component("Specs/Paragraph", {}, prerender: true) { tag.div("A block") } %>)
    wait_for_islands

    expect(page).to have_css "p div", text: "A block"
    expect(page_errors).to be_empty
  end

  it "takes new props, or leaves, with no error while its hydration waits for a chunk" do
    chunk = Network.hold(/Later/)
    visit_page %w[stays leaves].map { |id| %(<%= react_component "Specs/Kinds.Lazy", { word: "old" }, id: "#{id}", prerender: true %>) }.join
    eventually { expect(page).to have_no_css "[data-hydrate]" }
    run_js %(stays.dataset.reactProps = '{"word":"new"}'; leaves.remove())
    settle
    chunk.close

    expect(page).to have_css "body", exact_text: "lazy new"
    expect(page_errors).to be_empty
  end

  it "recovers from HTML that differs, and names the component" do
    visit_page %(<%= react_component "Specs/Server.Where", {}, prerender: true %>)

    expect(page).to have_text "browser"
    causes = REACT_VERSION < "19" ? ["Text content does not match", "while hydrating"] : ["Hydration failed"]
    eventually { expect(page_errors).to match(causes.map { /"Specs.Server.Where" recovered from an error: .*#{_1}/ }) }
  end

  it "shows suspended content with no JavaScript, however large" do
    without_scripts %(<meta charset="utf-8"><%= react_component "Specs/Server.Suspending", { size: 30_000 }, prerender: true %>)
    visit "/pages/main"

    expect(page).to have_text "lazy part\n#{"é" * 30_000}"
    expect(page).to have_no_css "script, template", visible: :all
  end

  it "has a component's title, meta and link in the head once, before and after hydration", :react19 do
    define_page :main, %(<%= react_component "Specs/Titled", { title: "A & <B>" }, prerender: true %>)
    served = Nokogiri::HTML5(Rack::MockRequest.new(Rails.application).get("/pages/main").body)
    tags = "title, meta[name=description], link[rel=canonical]"
    expect(served.css(tags).map { |tag| [tag.parent.name, tag[:content] || tag[:href] || tag.text] }).to eq(
      [["head", "A & <B>"], ["head", "About A & <B>"], %w[head https://example.com/titled]]
    )

    visit "/pages/main"
    wait_for_islands
    expect(page).to have_css tags, count: 3, visible: :all
    expect(page_errors).to be_empty
  end

  it "renders in the browser when the server can't" do
    configure strict: false
    visit_page %(<%= react_component "Specs/NeedsWindow", {}, prerender: true %>)

    expect(page).to have_text "has a window"
    expect(page_errors).to be_empty
  end

  it "replays the server's console when asked to" do
    configure replay_console: true
    visit_page %(<%= react_component "Specs/Server.Noisy", {}, prerender: true %>),
               head: "<script>console.info = console.warn = (...words) => trace.push(words.join(' '))</script>"

    eventually { expect(trace).to include "[server] said </script>hello", "[server] careful" }
  end

  it "styles a cached fragment at first paint with CSS modules" do
    without_scripts %(<% cache "styled" do %><%= react_component "Specs/Styled", {}, prerender: true %><% end %>)
    2.times { visit "/pages/main" }

    expect(page).to have_css "p", text: "styled", style: { color: "rgb(200, 0, 0)" }
  end

  describe "with MUI and styled-components" do
    let(:islands) do
      %(<% cache "css-in-js" do %><%= react_component "Material", {}, prerender: true %><% end %>
        <%= react_component "Fancy", {}, prerender: true, cache: true %><%= react_component "Fancy", {}, prerender: true %>)
    end

    before do
      use_components FIXTURES.join("css_in_js")
    end

    def expect_styles
      expect(page).to have_css "button", style: { color: "rgb(0, 100, 0)" }
      expect(page).to have_css "p", text: "fancy", style: { color: "rgb(0, 0, 200)" }, count: 2
    end

    it "is styled with no JavaScript, from the caches too" do
      without_scripts islands
      2.times do
        visit "/pages/main"
        expect_styles
      end
    end

    it "hydrates, and stays styled after a Turbo visit and back" do
      define_page :other, "Other page", with: ["turbo"]
      visit_page %(#{islands}<a href="/pages/other">Away</a>), with: ["turbo"]
      wait_for_islands
      click_on "material"
      expect(page).to have_button "pressed"
      expect_styles

      click_on "Away"
      expect(page).to have_text "Other page"
      run_js "history.back()"
      expect(page).to have_button "material"
      expect_styles
      expect(page_errors).to be_empty
    end
  end
end
