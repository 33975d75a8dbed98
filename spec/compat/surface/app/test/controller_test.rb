# frozen_string_literal: true

require_relative "test_helper"

class RenderComponentTest < ActionDispatch::IntegrationTest
  test "prerenders in the layout, with attributes and a status" do
    act do
      render component: "Greeting", props: { name: "Ada" }, tag: "span", class: "wide", id: "hi", data: { a: 1 },
             aria: { label: "Hi" }, status: :created
    end

    assert_response :created
    assert_select "main > span.wide#hi[data-a='1'][aria-label=Hi][data-hydrate=t] > p", "Hello, Ada"
  end

  test "goes without prerendering or a layout when told" do
    act { render component: "Echo", props: { a_b: 1 }, camelize_props: true, prerender: false, layout: false }

    assert_equal '<div data-react-class="Echo" data-react-props="{&quot;aB&quot;:1}" data-react-cache-id="Echo-0"></div>',
                 response.body.strip
  end

  test "keeps ERB in props as text" do
    act { render component: "Greeting", props: { name: "<%= 7 * 7 %>" } }
    assert_select "p", "Hello, <%= 7 * 7 %>"
  end

  test "answers a request for another format" do
    act(headers: { "Accept" => "application/json" }) { render component: "Greeting", layout: false }
    assert_match "nobody", response.body
  end

  test "renders to a string, with or without a request" do
    act { render plain: render_to_string(component: "Greeting", prerender: :static, layout: false) }

    assert_equal "<div><p>Hello, nobody</p></div>", response.body.strip
    assert_equal response.body, PagesController.render(component: "Greeting", prerender: :static, layout: false)
    assert_equal response.body.strip, React::Rails::ControllerRenderer.new.call("Greeting", { prerender: :static })
  end

  test "leaves render react_component: without prerendering" do
    act { render react_component: "Greeting" }
    assert_empty island.children
  end
end
