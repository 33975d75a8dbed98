# frozen_string_literal: true

RSpec.describe "Prerendering" do
  before { Rails.cache.clear }

  def outcomes(&)
    events = []
    ActiveSupport::Notifications.subscribed(->(event) { events << event.payload }, "prerender.react_mount", &)
    events.map { |payload| payload.values_at(:component, :outcome) }
  end

  it "puts React's HTML in the island, with the props for hydration" do
    text = %(<b>"é" 😀 \\1 \\0 $& /__other__/)
    html = prerendered("Specs/Echo", { text: })

    expect(JSON.parse(html.at("pre").text)).to eq("text" => text)
    expect(html.to_h).to include("data-hydrate" => "t", "data-react-props" => { text: }.then { JSON.generate(_1) })
  end

  it "ships HTML alone for :static, with the block in its place" do
    html = new_view.react_component("Counter", { secret: 1 }, prerender: :static, class: "a") { "\\0 <child>" }

    expect(html).to eq %(<div class="a"><button type="button">Count: 0</button>\\0 &lt;child&gt;</div>)
  end

  it "puts the block and slots where the component renders them, and carries the rest hidden" do
    html = prerendered("Specs/Panel", { start: "hidden" }) do |block|
      block.slot :footer, "foot"
      "child"
    end

    expect(html.at("footer [data-react-slot=footer]").text).to eq "foot"
    expect(html.at("> [data-react-slot=children][hidden]").text).to eq "child"
  end

  it "gives a mail its own context, and asset URLs that work from an inbox" do
    stub_const("NoteMailer", Class.new(ActionMailer::Base) do
      self.asset_host = "https://cdn.example.com"
      react_context { { locale: "fr" } }
      def note = mail { |format| format.html { render inline: <<~ERB } }
        <%= react_mount_tags %><%= react_component "Specs/Styled", {}, prerender: :static %>
      ERB
    end)
    html = Nokogiri::HTML5(NoteMailer.note.body.to_s)

    expect(html.at("img")[:src]).to match %r{\Ahttps://cdn.example.com/assets/react_mount/dot-\w+.digested.svg\z}
    expect(html.at("meta[name=react-mount-context]")[:content]).to eq '{"locale":"fr"}'
  end

  it "renders a whole mail from one component" do
    stub_const("NoteMailer", Class.new(ActionMailer::Base) do
      def note = mail { |format| format.html { render_react "Specs/Table", prerender: :static } }
    end)

    expect(NoteMailer.note.body.to_s.strip).to eq "<div><p>the table</p></div>"
  end

  it "runs libraries that need TextEncoder, require and Node's own modules" do
    expect(prerendered("Specs/BuiltIns").text).to eq Digest::MD5.hexdigest("abc")
  end

  it "takes props and gives HTML larger than a socket's buffer" do
    expect(prerendered("Specs/Server.Pid", { text: "é" * 2_000_000 }).text.size).to eq 2_000_000
  end

  describe "console output" do
    [false, true].each do |suspend|
      it "goes to the Rails log once, at its level, with suspend: #{suspend}" do
        log = logged { expect(prerendered("Specs/Server.Noisy", { suspend: }).to_h).not_to have_key "data-react-console" }

        expect(log.scan(/(\w+) -- : \[Specs.Server.Noisy\] (.*)/))
          .to eq [["INFO", "said </script>hello"], %w[WARN careful], ["INFO", "to stdout"]]
      end
    end

    it "can't corrupt the protocol, even written straight to the descriptor" do
      expect(logged { expect(prerendered("Specs/Server.Floods").text.size).to eq 500_000 }.scan("raw bytes").size).to eq 1
      expect(prerendered("Counter").text).to eq "Count: 0"
    end
  end

  describe "cache:" do
    it "renders once for each set of props, and reports each outcome" do
      results = outcomes do
        texts = %w[A A B].map { |label| prerendered("Counter", { label: }, cache: true).text }
        expect(texts).to eq ["A: 0", "A: 0", "B: 0"]
      end

      expect(results).to eq [["Counter", :rendered], ["Counter", :cached], ["Counter", :rendered]]
    end

    it "passes options to Rails.cache" do
      expect(outcomes { 2.times { prerendered("Counter", cache: { force: true }) } }.map(&:last)).to eq %i[rendered rendered]
    end

    it "serves each call's own children, and doesn't store them" do
      pages = %w[first-token second-token].map do |token|
        new_view.react_component("Counter", {}, prerender: true, cache: true) { token }
      end

      expect(pages.last).to include(">second-token<")
      expect(pages.last).not_to include "first-token"
      expect(Rails.cache.instance_variable_get(:@data).inspect).to include("Count").and(satisfy { _1.exclude?("-token") })
    end

    it "is dropped when the component or what it imports changes, and not when another does" do
      folder = use_scratch_components("A.tsx" => 'import { word } from "./_word"; export default () => word;',
                                      "_word.ts" => 'export const word = "one";', "B.tsx" => "export default () => 1;")
      prerendered("A", cache: true)

      expect { folder.join("B.tsx").write("export default () => 22;") }.not_to(change { ReactMount.digest("A") })
      expect(outcomes { prerendered("A", cache: true) }).to eq [["A", :cached]]
      expect { folder.join("_word.ts").write('export const word = "three";') }.to(change { new_view.react_cache_key("A") })
      expect(prerendered("A", cache: true).text).to eq "three"
    end

    it "stores no failure" do
      configure strict: false

      expect(outcomes { 2.times { prerendered("Specs/Fragile", cache: true) } }.map(&:last)).to eq %i[failed failed]
    end
  end

  it "shows React's time in the request's log line, apart from the views'", type: :request do
    output = StringIO.new
    allow(ActionController::Base).to receive(:logger).and_return(Logger.new(output))
    define_page :slow, %(<%= react_component "Specs/Server.Slow", { ms: 50, text: "" }, prerender: true %>)
    define_page :plain, %(<%= react_component "Counter" %>)
    %w[slow plain].each { |name| get "/pages/#{name}" }

    expect(output.string.lines.grep(/Completed/)).to match [/Views: [\d.]+ms.* \| React: [\d.]+ms/, satisfy { _1.exclude?("React") }]
  end

  describe "with an app's own renderer" do
    it "asks it for the HTML" do
      configure renderer: Class.new {
        def render(request) = ReactMount::Prerender::Reply.new(html: "<p>#{request.name} #{request.props}</p>")
      }.new

      expect(ReactMount.with_renderer { prerendered("Counter", { a: 1 }).text }).to eq 'Counter {"a":1}'
    end

    it "treats whatever it raises as a failure to prerender" do
      configure strict: false, renderer: Class.new { def render(_) = raise(IOError, "down") }.new
      errors = reported_errors { expect(prerendered("Counter").text).to be_empty }

      expect(errors).to match [be_a(ReactMount::RendererError).and(have_attributes(cause: be_a(IOError)))]
    end
  end
end
