# frozen_string_literal: true

RSpec.describe "An island where the HTML parser would break it up" do
  before do
    use_components FIXTURES.join("nesting")
    Rails.cache.clear
  end

  def tag(*tags, options: "prerender: true", block: nil)
    %(<%= react_component "Tag", { tags: #{tags.inspect} }, id: "island", #{options} #{"do %>#{block}<% end" if block} %>)
  end

  def in_form(erb) = %(<%= form_with url: "/", id: "outer" do %>#{erb}<input id="after"><% end %>)

  def expect_one_live_copy
    expect(page).to have_css("#island[data-react-status=mounted]", visible: :all)
    run_js "document.querySelector('.own').click()"
    expect(page).to have_css("#island .own", text: "clicks 1", visible: :all).and have_css(".own", count: 1, visible: :all)
    expect(page_errors).to be_empty
  end

  {
    "<form> inside a <form>" => -> { in_form(tag("form")) },
    "<a> inside a <a>" => -> { %(<a href="#" id="outer">#{tag("a")}<b id="after"></b></a>) },
    "<button> inside a <button>" => -> { %(<button type="button" id="outer">#{tag("button")}<b id="after"></b></button>) },
    "<div> inside a <tr>" => -> { %(<table id="outer">#{tag("td", "div", options: "prerender: true, tag: :tr")}<tr id="after"></table>) },
    "<td> inside a <div>" => -> { %(<table id="outer"><tr><td>#{tag("td")}<b id="after"></b></table>) },
    "<div> inside a <select>" => -> { %(<p id="outer">#{tag("div", options: "prerender: true, tag: :select")}<b id="after"></b></p>) },
    "<h2> inside a <h2>" => -> { %(<div id="outer">#{tag("h2", options: "prerender: true, tag: :h2")}<b id="after"></b></div>) }
  }.each do |cause, erb|
    it "is hydrated once, and the log says that it has a #{cause}" do
      log = logged { visit_page instance_exec(&erb) }

      expect_one_live_copy
      expect(page).to have_css("#outer #island", visible: :all).and have_css("#outer #after", visible: :all)
      expect(log).to include "Tag has a #{cause}"
    end
  end

  ["prerender: true", "prerender: false"].each do |options|
    it "keeps its block's form and the form around it, with #{options}" do
      visit_page in_form(tag("div", options:, block: %(<form id="inner"><input id="field"></form>)))

      expect_one_live_copy
      expect(page).to have_css("#outer #after").and have_css(".own #inner #field")
    end
  end

  { "p" => "div", "form" => "form", "a" => "a", "button" => "button" }.each do |own, inner|
    it "keeps a block's <#{inner}> that the component puts in its <#{own}>" do
      visit_page tag(own, block: %(<#{inner} id="inner">block</#{inner}>))

      expect_one_live_copy
      expect(page).to have_css(".own #inner", text: "block", count: 1)
    end
  end

  it "is one copy with a <div> in a <p>, the view's or its own" do
    ["<p>#{tag("div", options: "prerender: true, tag: :span")}</p>", tag("div", options: "prerender: true, tag: :p")].each do |erb|
      visit_page erb
      expect(page).to have_css("#island[data-react-status=mounted] .own").and have_css(".own", count: 1)
    end
  end

  describe "before any script has run" do
    def sent(erb)
      define_page :main, erb
      Rack::MockRequest.new(Rails.application).get("/pages/main").body
    end

    def whole?(erb) = Nokogiri::HTML5(sent(erb)).at("#outer #after").present?

    it "leaves the outer form whole, from a cache, when static and without the defaults" do
      cached = "<% cache 'it' do %>#{tag("form")}<% end %>"
      expect(sent(cached)).not_to include "<template"
      expect([whole?(in_form(cached)), whole?(in_form(tag("form", options: "prerender: :static")))]).to all be true

      configure defaults: "0.1"
      expect(whole?(in_form(tag("form")))).to be true
    end

    it "changes nothing for what only looks nested" do
      text = %(<form><div data-react-class="Tag"><form></form></div></form>)
      html = sent("<style>#{text}</style><!--#{text}--><xmp>#{text}</xmp><form></form>#{tag("form")}<a><abbr>#{tag("b")}</abbr></a>")

      expect([html.scan(text).size, html.include?("<template")]).to eq [3, false]
    end
  end

  describe "in SVG" do
    ['<%= react_component "Drawing", {}, prerender: how, tag: :svg, id: "island" %>',
     '<svg><%= react_component "Drawing", {}, prerender: how, tag: :g, id: "island" %></svg>'].product(%w[true :static]) do |erb, how|
      it "has its drawing, styles and <title>, and leaves the page's, with #{erb[/tag: :\w+/]} and prerender: #{how}" do
        # A cached fragment has no link in the head.
        define_page :main, "<% cache 'it' do %>#{erb.sub("how", how)}<% end %>"
        2.times do
          visit "/pages/main"
          expect(page).to have_css("#island[data-react-status=mounted]") if how == "true"
          eventually { expect(js("getComputedStyle(document.querySelector('#island > circle')).fill")).to eq "rgb(200, 0, 0)" }
          expect([page.title, js("document.querySelector('#island > title').textContent"), page_errors]).to eq ["Specs", "A dot", []]
        end
      end
    end
  end
end
