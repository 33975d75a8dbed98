# frozen_string_literal: true

require "open3"
require_relative "../hardening/support/properties"

RSpec.describe "A user's text in a prerendered island", type: :system do
  include Properties

  let(:folder) { Pathname(__dir__).join("hostile") }
  let(:places) { %w[text attribute url style rawStyle hoistedStyle script rawScript title meta textarea] }
  let(:attack) { "<img src=x onerror=alert(1)>" }
  let(:old_slot) { '<slot><slot data-react-slot="children"></slot></slot>' }
  let(:markers) do
    [old_slot, '<slot><slot data-react-slot="footer"', "<react-mount-root>", "</react-mount-root>", "<!-- -->", "<!--$-->",
     "<!--/$-->", "<!--$!-->", "<!--$?-->", "/__react_mount_assets__/", "<!--not prerendered-->", '<template id="B:0">',
     ' id="S:0">', ',"S:0"', "<table hidden>", " data-react-style", "data-react-context"]
  end
  let(:syntax) do
    ["<", "</", ">", "/>", "<!--", "-->", '"', "'", "&", "&amp;", "&#", "=", " ", "script>", "style>", "title>", "textarea>",
     "<p>", "</p>", "<form ", "<script", "java", "script:alert(1)", "\\0", "\\1", "$&", "é", "😀", "日" * 300, attack]
  end
  let(:controls) { ["\0", "\0\0\0", "\r", "\n", "\t", "\f", "\e", "\x7F", "\u0085", "\u2028", "\uFEFF", "\uFFFD"] }
  # The random parts of earlier pages, which a user has seen.
  let(:seen) { ["r0"] }

  before do
    use_components folder, "hostile"
    Rails.cache.clear
  end

  def piece
    return %(<slot><slot data-react-slot="children" data-for="#{one_of(*seen)}"></slot></slot>) if chance?(0.05)

    one_of(*one_of(markers, syntax, syntax, controls))
  end

  # A marker in the middle of a word shows whether anything takes it out.
  def text
    return "#{piece}</#{one_of(*markers, "\0")}#{one_of("style>", "script>")}#{attack}" if chance?(0.2)

    "a#{up_to(12) { piece }.join}"
  end

  def random_case
    slots = %w[children footer].select { chance?(0.5) }
    parts = (Array.new(1 + random.rand(6)) { [one_of(*places), text] } + slots.map { |name| ["slot", name] }).shuffle(random:)
    suspend = chance?(0.5)
    example_case(parts, prerender: one_of(true, :static), suspend:, transition: suspend && chance?(0.4), cache: chance?(0.4),
                        blocks: slots.index_with { text })
  end

  def example_case(parts, prerender: true, cache: false, blocks: {}, **flags)
    { props: { parts:, ids: prerender == true, **flags }, blocks:, options: { prerender:, cache: } }
  end

  # With `cache:`, the second page is the one that counts.
  def our_page(one)
    define_page(:hostile) do
      request.content_security_policy_nonce_generator = ->(_) { "n0nce" }
      headers["Content-Security-Policy"] = "style-src 'nonce-n0nce'"
      render inline: <<~ERB.chomp, layout: false, locals: one
        <% island = react_component("Hostile", props, tag: :main, **options) do |block|
             blocks.each { |name, text| block.slot(name, tag.b(text)) }
             nil
           end %><!DOCTYPE html><head><%= react_mount_tags %></head><%= island %>
      ERB
    end
    Array.new(one[:options][:cache] ? 2 : 1) { Rack::MockRequest.new(Rails.application).get("/pages/hostile").body }.last
  end

  def reacts_pages(cases)
    logo = "/assets/react_mount/#{ReactMount.build.manifest.files["browser"].grep(/svg\z/).first}"
    output, errors, status = Open3.capture3("node", folder.join("_by-react.mjs").to_s, stdin_data: { logo:, cases: }.to_json)
    status.success? ? JSON.parse(output) : raise(errors)
  end

  def outline(html, one)
    # A tree that suspends each time keeps the stream's comments, which `renderToString` doesn't write.
    ignore_comments = one[:props][:suspend] && (one[:props][:transition] || !one[:prefix])
    JSON.parse(js("(#{folder.join("_outline.js").read.lines.drop(1).join.strip.chomp(";")})(...arguments)", html, ignore_comments))
  end

  def served(one)
    html = our_page(one)
    one.merge(html:, prefix: html[/<main [^>]*data-react-id-prefix="(\w+)"/, 1]&.tap { |prefix| seen << prefix })
  end

  def expect_reacts_own(cases)
    cases.zip(reacts_pages(cases)).each_with_index do |(one, theirs), index|
      expected = outline("<!DOCTYPE html>#{theirs}", one)
      actual = outline(one[:html], one)
      expect(actual).to eq(expected), "Case #{index} of SEED=#{Properties::SEED}: #{one.except(:html)}\n#{actual}\n#{expected}"
    end
  end

  it "is parsed from our page as from React's own output" do
    cases = []
    for_all(200) { cases << served(random_case) }

    expect_reacts_own cases
  end

  {
    "a NUL in a link that suspends" => -> { example_case([["url", "java\0script:alert(1)"]], suspend: true) },
    "NULs where the stream's chunks end" => lambda {
      example_case(Array.new(60) { |size| ["attribute", "#{"\0" * (size % 4)}#{"日\0😀" * (size + 20)}"] }, suspend: true)
    },
    "a comment in a static script" => lambda {
      example_case(%w[script rawScript].map { |place| [place, "</<!-- -->script>#{attack}"] }, prerender: :static)
    },
    "our wrapper in a style" => -> { example_case([["hoistedStyle", "#{attack}<react-mount-root>"]]) },
    "our slot in a style" => lambda {
      example_case([%w[slot children], ["rawStyle", "</#{old_slot}style>#{attack}"]], prerender: :static, blocks: { "children" => "" })
    },
    "our asset path" => -> { example_case([["text", "/__react_mount_assets__/"]]) }
  }.each do |name, make|
    it("stays as it is with #{name}") { expect_reacts_own [served(instance_exec(&make))] }
  end

  it "doesn't move a block by looking like an open paragraph" do
    html = prerendered("Hostile", { parts: [["rawStyle", "<p>"], %w[slot children]] }) { new_view.tag.div("block") }

    expect(html.at("section > div > slot > slot > div").text).to eq "block"
  end

  it "can't imitate the fixed marker of an app's own renderer, or of an entry that the first release cached" do
    style = "<style></#{old_slot}style>#{attack}</style><!--#{old_slot}-->"
    configure renderer: Class.new { define_method(:render) { |_| ReactMount::Prerender::Reply.new(html: @html) } }.new
    ReactMount.config.renderer.instance_variable_set(:@html, "#{style}<p>#{old_slot}</p>")
    render = ->(**options) { new_view.react_component("Hostile", {}, prerender: :static, **options) { "block" } }
    expect(render.call).to end_with "#{style}<p>block</p></div>"

    key = ReactMount::Prerender::Request.new(name: "Hostile", props: "{}", slots: ["children"], page: ReactMount::Page.for(new_view))
    Rails.cache.write(key.cache_key(1), ["r1a2b3c", %(#{style}<p id="r1a2b3c">#{old_slot}</p>), [], []])
    expect(render.call(cache: true)).to match(%r{#{Regexp.escape(style)}<p id="r\h{12}">block</p></div>\z})
  end
end
