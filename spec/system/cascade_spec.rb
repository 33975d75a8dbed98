# frozen_string_literal: true

require_relative "../hardening/support/properties"

RSpec.describe "The cascade of components' CSS" do
  include Properties

  # Each way in which an island's links reach a page. A fragment that was cached tells the head nothing.
  def island(name)
    call = %(react_component "#{name}", {})
    one_of("<%= #{call} %>", "<%= #{call}, prerender: true %>", "<%= #{call}, prerender: :static %>",
           render_erb("<%= #{call}, prerender: true %>"), render_erb("<%= #{call}, prerender: :static %>"),
           render_erb("<%= #{call} %>"))
  end

  def expect_styles_of(graph, names)
    wait_for_islands
    eventually { expect(graph.faults(names, js(StyleGraph::COMPUTED, graph.properties))).to eq [] }
    expect(page_errors).to be_empty
  end

  it "is that of the imports, whichever island or page came first, and has each rule in one file" do
    graphs = []
    for_all(8) { graphs << StyleGraph.new("G#{graphs.size}", random) }
    use_scratch_components graphs.map(&:files).reduce(:merge)
    published = ReactMount.build.manifest.files.fetch("browser").grep(/\.css\z/)
    expect(published.flat_map { |file| ReactMount.build.browser_directory.join(file).read.scan(/--\w+: ?\w+/) }.tally.values).to all eq 1

    remaining = graphs.each
    for_all(8) do
      graph = remaining.next
      first, second, third, fourth = graph.components.shuffle(random:)
      configure defaults: one_of("0.1", "0.2")
      stayed = ReactMount.config.defaults?("0.2") ? [] : [first, second]
      define_page :next, island(third), with: %w[turbo]
      visit_page %(#{island(first)}#{island(second)}<a href="/pages/next">Onward</a>), with: %w[turbo]
      expect_styles_of graph, [first, second]

      click_on "Onward"
      expect(page).to have_no_link "Onward"
      expect_styles_of graph, [*stayed, third]

      run_js "document.body.insertAdjacentHTML('beforeend', arguments[0])", render_erb(island(fourth))
      expect_styles_of graph, [*stayed, third, fourth]
    end
  end

  describe "with a shared button that one component overrides" do
    before do
      use_scratch_components(
        "_btn.css" => ".btn { color: rgb(0, 0, 255) }", "_red.css" => ".red { color: rgb(255, 0, 0) }",
        "_Btn.jsx" => 'import "./_btn.css"; export default ({ kind }) => <p className={`btn ${kind}`}>{kind}</p>;',
        "Plain.jsx" => 'import Btn from "./_Btn"; export default () => <Btn kind="plain" />;',
        "Red.jsx" => 'import Btn from "./_Btn"; import "./_red.css"; export default () => <Btn kind="red" />;'
      )
    end

    it "links the head's files in order, and each once" do
      html = render_html(%(<% react_component "Red" %><% react_component "Plain" %><%= react_mount_tags %>))

      expect(html.css("[rel=stylesheet]").map { |link| File.basename(link[:href])[/\w+/] }).to eq %w[_btn Red]
    end

    it "keeps the app's own stylesheet after one that the driver adds" do
      visit_page "<p>Nothing yet</p>", head: "<style>.btn { color: rgb(0, 9, 0) }</style>"
      run_js "document.body.innerHTML = arguments[0]", render_erb(%(<%= react_component "Plain" %>))

      expect(page).to have_css "p.plain", style: { color: "rgb(0, 9, 0)" }
    end
  end

  it "runs _app before a component that loads sooner, and puts its CSS first" do
    use_scratch_components(
      "_app.jsx" => 'import "./_z.css"; await new Promise(setTimeout); window.word = "set"; export default (p) => p.children;',
      "_z.css" => "p { color: rgb(0, 0, 1) }", "_a.css" => "p { color: rgb(0, 0, 2) }",
      "Reader.jsx" => 'import "./_a.css"; const { word } = window; export default () => <p>It is {word}</p>;'
    )
    app = Network.hold(/app-.*js/)
    visit_page "<p>Nothing yet</p>"
    run_js %(document.body.innerHTML = '<div react-mount data-react-class="Reader"></div>')
    eventually { expect(js("performance.getEntriesByType('resource').map(({ name }) => name)")).to include(/Reader.*js/) }
    settle
    app.close

    expect(page).to have_css "p", text: "It is set", style: { color: "rgb(0, 0, 2)" }
  end
end
