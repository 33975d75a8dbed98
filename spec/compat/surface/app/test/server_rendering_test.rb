# frozen_string_literal: true

require_relative "test_helper"

class ServerRenderingTest < ActionDispatch::IntegrationTest
  Server = React::ServerRendering

  def node_pid = Server.with_renderer { |renderer| renderer.context.eval("process.pid") }

  def assert_ends(pid)
    assert_raises(Errno::ESRCH) { Timeout.timeout(20) { (yield if block_given?) while Process.kill(0, pid) && sleep(0.02) } }
  end

  test "renders outside a view, from a hash or from JSON" do
    assert_equal "<p>Hello, <!-- -->Ada</p>", Server.render("Greeting", { name: "Ada" }, true)
    assert_equal "<p>Hello, Ada</p>", Server.render("Greeting", '{"name":"Ada"}', :static)
    assert_predicate Server.render("Greeting", {}, true), :html_safe?
  end

  test "warms a Node process for each renderer" do
    ReactMount::Prerender.reset
    renderers = -> { `pgrep -P #{Process.pid}`.split.select { |pid| `ps -o args= -p #{pid}`.include?("--pipe") } }
    before = renderers.call
    ReactMount.warm_renderer(wait: true)
    started = renderers.call - before

    assert_equal Server.pool_size, started.size
    assert_includes started, node_pid.to_s
  end

  test "raises PrerenderError, which has no props in it" do
    direct = assert_raises(Server::PrerenderError) { Server.render("Broken", { token: "s3cret" }, true) }
    in_view = assert_raises(ActionView::Template::Error) { prerender "Broken", { token: "s3cret" } }.cause

    assert_kind_of Server::PrerenderError, in_view
    [direct, in_view].each do |error|
      assert_kind_of ReactMount::Error, error
      assert_match(/out of order.*when prerendering Broken/m, error.message)
      assert_match "Broken.jsx", error.backtrace.first
      assert_no_match "s3cret", error.message
    end
  end

  test "leaves a failed component to the browser in production" do
    with_core(:strict, false) { prerender "Broken" }
    assert_select "[data-react-class=Broken]:not([data-hydrate])"
  end

  test "replays the console unless the options say not to" do
    prerender "Noisy"
    assert_equal [%w[warn careful]], JSON.parse(island["data-react-console"])

    configure server_renderer_options: { replay_console: false }
    prerender "Noisy"
    assert_nil island["data-react-console"]
  end

  test "reset_pool ends Node, and the next render starts another" do
    idle = node_pid
    Server.reset_pool
    assert_ends idle

    busy = Server.with_renderer do |renderer|
      Server.reset_pool
      renderer.context.eval("process.pid")
    end
    assert_ends busy
  end

  test "ends the Node of a renderer that the app has dropped" do
    pid = Thread.new { Server::BundleRenderer.new({}).context.eval("process.pid") }.value
    assert_ends(pid) { GC.start }
  end

  test "has as many renderers as the pool's size, and waits for one until the timeout" do
    configure server_renderer_pool_size: 1, server_renderer_timeout: 0.05
    other = -> { Thread.new { assert_raises(ReactMount::RendererTimeoutError) { Server.render("Echo", {}, true) } } }

    assert_match "server_renderer_pool_size", Server.with_renderer { other.call.value }.message

    configure server_renderer_pool_size: 2
    Server.with_renderer { |mine| assert_not_same mine, Thread.new { Server.with_renderer(&:itself) }.value }
  end
end
