# frozen_string_literal: true

require_relative "test_helper"

class ImplementationTest < ActionDispatch::IntegrationTest
  test "works in a presenter, with no view" do
    presenter = Class.new { include React::Rails::ViewHelper }.new

    [presenter, React::Rails::ComponentMount.new].each do |host|
      html = host.react_component("Greeting", { name: "Ada" }, prerender: :static)
      assert_equal "<div><p>Hello, Ada</p></div>", html
      assert_predicate html, :html_safe?
    end
  end

  test "sets up and tears down a subclass of ComponentMount for each request" do
    events = []
    mount = Class.new(React::Rails::ComponentMount) do
      define_method(:setup) { |controller| events << [:setup, super(controller).action_name] }
      define_method(:teardown) { |controller| events << [:teardown, controller.performed?.present?] }

      def react_component(name, props = {}, options = {}, &)
        content_tag(:aside, super(name, props.merge(name: @controller.action_name), options, &))
      end
    end
    configure view_helper_implementation: mount

    show '<%= react_component "Greeting", {}, prerender: true %>'
    assert_select "aside > div > p", "Hello, show"
    assert_raises(ZeroDivisionError) { act { 1 / 0 } }
    assert_equal [[:setup, "show"], [:teardown, true], [:setup, "show"], [:teardown, false]], events
  end

  test "uses an implementation that descends from nothing" do
    own = Class.new do
      def setup(_controller) = nil
      def teardown(_controller) = nil
      def react_component(name) = "#{name}: #{yield}"
    end
    configure view_helper_implementation: own

    show '<%= react_component "One" do %>block<% end %>, <%= react_component "Two" %>'
    assert_select "main", "One: block, Two:"
  end

  test "assert_react_component yields props with symbols as keys" do
    show '<%= react_component "Echo", { user: { tags: [{ id: 1 }] } }, :span %>'
    seen = nil
    assert_react_component("Echo") { |props| seen = props }

    assert_equal({ user: { tags: [{ id: 1 }] } }, seen)
    assert_raises(Minitest::Assertion) { assert_react_component "Greeting" }
  end

  test "assert_react_component still takes react_mount's options" do
    show '<%= react_component "Greeting", name: "Ada" %>'
    assert_react_component "Greeting", props: { name: "Ada" }
    assert_raises(Minitest::Assertion) { assert_react_component "Greeting", props: { name: "Bo" } }
  end
end
