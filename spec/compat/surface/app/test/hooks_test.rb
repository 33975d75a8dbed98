# frozen_string_literal: true

require_relative "test_helper"

class HooksTest < ActionDispatch::IntegrationTest
  Server = React::ServerRendering

  def with_service(secret, &)
    port = TCPServer.open("127.0.0.1", 0) { |socket| socket.addr[1] }
    script = ReactMount.build.renderer_script(ReactMount.build.manifest.server_entry)
    pid = spawn({ "REACT_MOUNT_RENDERER_SECRET" => secret }, "node", script.to_s, "--port=#{port}", "--workers=1",
                out: File::NULL, pgroup: true)
    Timeout.timeout(60) { sleep 0.02 until listening?(port) }
    Server.reset_pool
    with_core(:renderer_url, "http://127.0.0.1:#{port}") { with_core(:renderer_secret, secret, &) }
  ensure
    Process.kill(:KILL, -pid) && Process.wait(pid) if pid
  end

  def listening?(port)
    TCPSocket.open("127.0.0.1", port) { true }
  rescue Errno::ECONNREFUSED
    false
  end

  test "refuses hooks where the renderer is not ours" do
    renderer { def before_render(*) = "var store = 1" }
    # The build is chosen once, and the other tests need ours.
    ReactMount.build

    { bundler: :app, renderer: Class.new { def render(_request) = raise("asked") }.new }.each do |setting, value|
      error = with_core(setting, value) { assert_raises(ReactMount::ConfigurationError) { Server.render("Echo", {}, true) } }
      assert_match "runs only in the renderer that react_mount builds", error.message
    end
  end

  test "runs the hooks' JavaScript around the render, in one function" do
    renderer do
      def before_render(name, props, how)
        "#{super} var mood = #{how[:mood].to_json}; this.store = #{props}.user + ' in #{name}'; console.warn('before')"
      end

      def after_render(*) = "result += '<i>' + mood + '</i>'; delete self.store // done"
    end

    prerender "Stored", { user: "Ada" }, { mood: "glad" }
    assert_includes response.body, "><p>Ada in Stored</p><i>glad</i></div>"
    assert_match "before", island["data-react-console"]
    assert_nil(Server.with_renderer { |renderer| renderer.context.eval("global.store") })
  end

  test "raises PrerenderError for a hook that throws or does not parse, and then goes on" do
    renderer(Server::ExecJSRenderer) { def before_render(_name, _props, how) = how[:js] }

    { "missing()" => "ReferenceError", "{" => "SyntaxError", "throw 'plain'" => "plain" }.each do |js, message|
      assert_match message, assert_raises(Server::PrerenderError) { Server.render("Stored", "{}", { js: }) }.message
    end
    assert_equal "<p>1</p>", Server.render("Stored", "{}", { js: "store = 1" })
  end

  test "repeats a renderer's own setup, once, in the Node that follows a crash" do
    renderer do
      def initialize(options)
        super(options.merge(code: "var store = 10"))
        context.exec("store += 1")
      end
    end

    assert_equal "<p>11</p>", Server.render("Stored", {}, true)
    assert_raises(ReactMount::RendererError) { Server.with_renderer { |mine| mine.context.exec("process.exit(1)") } }
    2.times { assert_equal "<p>11</p>", Server.render("Stored", {}, true) }
  end

  test "has a context with eval, exec and call" do
    Server.with_renderer do |renderer|
      context = renderer.context
      assert_equal({ "a" => ["é", nil] }, context.eval("{ a: ['é', null] }"))
      assert_nil context.exec("self.counter = { n: 1, add(more) { return this.n += more } }")
      assert_equal 3, context.call("counter.add", 2)
      assert_match "missing is not defined", assert_raises(ReactMount::PrerenderError) { context.eval("missing") }.message
    end
  end

  test "keeps one renderer for a request that asks for it" do
    act "/held" do
      react_rails_prerenderer.context.exec("self.store = 'for this request'")
      render component: "Stored"
      react_rails_prerenderer.context.exec("delete self.store")
    end
    assert_select "p", "for this request"
    assert_nil controller.react_rails_prerenderer

    act { render plain: react_rails_prerenderer.inspect }
    assert_equal "nil", response.body
  end

  test "runs hooks in the HTTP service one request at a time, and only if it has a secret" do
    renderer { def before_render(_name, props, _how) = "store = #{props}.user" }

    with_service(nil) do
      assert_match "needs REACT_MOUNT_RENDERER_SECRET",
                   assert_raises(Server::PrerenderError) { Server.render("Stored", { user: 1 }, true) }.message
    end
    with_service("s" * 16) do
      threads = Array.new(4) { |user| Thread.new { Server.render("Slow", { user: }, :static) } }
      assert_equal %w[<p>0</p> <p>1</p> <p>2</p> <p>3</p>], threads.map(&:value)
    end
  end
end
