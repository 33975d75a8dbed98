# frozen_string_literal: true

require_relative "test_helper"

class OwnClassesTest < ActionDispatch::IntegrationTest
  Server = React::ServerRendering

  test "uses a renderer that descends from nothing, with its options" do
    configure server_renderer_options: { mark: "!" }
    renderer(Struct.new(:options)) do
      def render(name, props, how) = "<b>#{name} #{props[:name]} #{how[:mood]}#{options[:mark]}</b>".html_safe
    end

    prerender "Greeting", { name: "Ada" }, { mood: "glad" }
    assert_select "[data-hydrate=t] > b", "Greeting Ada glad!"
  end

  test "lets a subclass change the props and the HTML" do
    renderer { def render(name, props, how) = super(name, props.merge!(name: "Bo"), how) << "!" }

    prerender "Greeting", { name: "Ada" }, :static
    assert_equal "<p>Hello, Bo</p>!", island.inner_html
  end

  test "lets a subclass prepare the props and the options" do
    renderer do
      def prepare_props(props) = super(props.merge(name: "Bo"))
      def render_function(_how) = "renderToStaticMarkup"
    end

    assert_equal "<p>Hello, Bo</p>", Server.render("Greeting", {}, true)
  end

  test "caches through the app's renderer" do
    renders = 0
    renderer(Struct.new(:options)) { define_method(:render) { |*| renders += 1 } }
    shown = [true, true, { user: 1 }, { user: 1 }, { user: 2 }].map do |how|
      show '<%= react_component "Greeting", {}, prerender: how, cache: true %>', how: how
      island.text
    end

    assert_equal %w[1 1 2 2 3], shown
  end

  test "keeps as text what a renderer has not marked as safe" do
    renderer(Struct.new(:options)) { def render(_name, props, _how) = props[:name] }

    prerender "Greeting", { name: "<b>" }
    assert_equal "&lt;b&gt;", island.inner_html
  end

  test "starts a render's clock after the build, and allows 30 seconds in tests" do
    clock = ReactMount::Clock
    built_at = nil
    preparations = ReactMount::Build.extension.preparations << ->(_build) { built_at = clock.now }
    request = with_core(:prerender_timeout, 60) { ReactMount::Compat::ScriptRequest.new("Greeting", "{}").tap(&:build) }

    assert_operator request.deadline.remaining + (clock.now - built_at), :>=, 60
    assert_equal 30, ReactMount.config.prerender_timeout
  ensure
    preparations.pop
  end

  test "says once that an asset container has no effect" do
    _, said = capture_io { 2.times { Server::BundleRenderer.asset_container_class = Server::ManifestContainer } }
    assert_equal 1, said.scan("asset_container_class has no effect. react_mount builds").size
    assert_output(nil, /find_asset has no effect/) { Server::BundleRenderer.new.asset_container.find_asset("a.js") }
  end

  test "transforms JSX, also through a subclass of the app's" do
    assert_match 'React.createElement("p"', React::JSX.transform("var one = <p />")
    default_key = React::JSX.cache_key

    React::JSX.transformer = nil
    configure jsx_transform_options: { tag: "b" }, jsx_transformer_class: Class.new(React::JSX::BabelTransformer) {
      def transform(code) = super(code.sub("TAG", @transform_options[:tag]))
    }
    assert_match 'React.createElement("b"', React::JSX.transform("var one = <TAG />")
    assert_not_equal default_key, React::JSX.cache_key
  end
end
