# frozen_string_literal: true

RSpec.describe "A renderer that is slow to start or to import" do
  let(:gates) { Pathname(Dir.mktmpdir) }

  # Source that blocks Node until the example opens the gate, and leaves its pid there first.
  def blocked(name, asleep: "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)")
    <<~JS
      if (typeof window === "undefined") {
        const fs = process.getBuiltinModule("fs");
        fs.appendFileSync(#{gates.join("#{name}.pids").to_s.to_json}, `${process.pid}\\n`);
        while (!fs.existsSync(#{gates.join(name).to_s.to_json})) #{asleep};
      }
    JS
  end

  def open_gate(name) = gates.join(name).write("")

  def pids_at(name) = gates.join("#{name}.pids").then { |file| file.exist? ? file.read.split : [] }

  def text_of(name, **options) = prerendered(name, **options).text

  def use(**files)
    use_scratch_components("Pid.jsx" => "export default () => process.pid;", **files)
    ReactMount.build.manifest
    configure strict: false
  end

  # With a limit this short, a page always gives up on a gate that is shut.
  def impatiently
    configure prerender_timeout: 0.2
    yield
  ensure
    configure prerender_timeout: 20
  end

  after do
    ReactMount::Prerender.reset
    gates.rmtree
  end

  it "goes on starting while pages fall back, with no error, and then serves" do
    use "_app.jsx" => "#{blocked("app")} export default ({ children }) => children;"
    errors = reported_errors do
      impatiently do
        eventually { expect([text_of("Pid"), pids_at("app")]).to match ["", be_any] }
        expect(Array.new(5) { text_of("Pid") }).to all be_empty
      end
      open_gate "app"
      eventually { expect(text_of("Pid")).to eq pids_at("app").first }
    end

    expect(pids_at("app").size).to eq 1
    expect(errors).to be_empty
  end

  {
    "a component that blocks" => -> { { "Big.jsx" => "#{blocked("big")} export default () => process.pid;" } },
    "a component that awaits" => lambda {
      { "Big.jsx" => "#{blocked("big", asleep: "await new Promise((wake) => setTimeout(wake, 10))")} export default () => process.pid;" }
    },
    "a lazy part" => lambda {
      { "_Part.jsx" => "#{blocked("big")} export default () => process.pid;",
        "Big.jsx" => 'import { lazy } from "react"; const Part = lazy(() => import("./_Part")); export default () => <Part />;' }
    }
  }.each do |kind, files|
    it "goes on importing #{kind} in one child, while another renders the rest" do
      use(**instance_exec(&files))
      pid = text_of("Pid")
      impatiently { expect(Array.new(4) { text_of("Big") }).to all be_empty }

      expect(text_of("Pid")).to be_present.and(satisfy { |other| other != pid })
      open_gate "big"
      eventually { expect(text_of("Big")).to eq pid }
      expect(pids_at("big")).to eq [pid]
    end
  end

  it "doesn't end a worker of the service that is importing" do
    use "Big.jsx" => "#{blocked("big")} export default () => process.pid;"
    port = free_port
    start_server("node", ReactMount.build.server_directory.join("renderer.mjs"), "--port", port, "--workers", 1, port:)
    configure renderer_url: "http://127.0.0.1:#{port}"
    pid = text_of("Pid")
    # Together these outlast the watchdog's patience with a render.
    impatiently { 8.times { ReactMount::Prerender.reset.then { expect(text_of("Big")).to be_empty } } }
    open_gate "big"
    ReactMount::Prerender.reset

    expect(text_of("Big")).to eq pid
  end

  it "has the service import everything before it listens, with --warm" do
    use "Big.jsx" => "#{blocked("big")} export default () => 1;"
    open_gate "big"
    port = free_port
    start_server("node", ReactMount.build.server_directory.join("renderer.mjs"), "--port", port, "--workers", 1, "--warm", port:)

    expect(pids_at("big").size).to eq 1
  end

  it "lets a render that a page gave up on finish, and never hands its reply to the next" do
    use "Late.jsx" => "export default ({ text }) => { #{blocked("late")} return `${text} ${process.pid}`; };"
    configure renderer_pool_size: 1
    pid = text_of("Pid")
    page = ReactMount::Page.for(new_view)
    # As after most of a page's time has gone in the queue.
    request = impatiently { ReactMount::Prerender::Request.new(name: "Late", props: '{"text":"first"}', slots: [], page:) }

    expect { ReactMount::Prerender.renderer.render(request) }.to raise_error(ReactMount::RendererError)
    open_gate "late"
    eventually { expect(prerendered("Late", { text: "second" }).text).to eq "second #{pid}" }
  end

  it "reports a static island that a page went without, and has one for a mail wait" do
    use "_app.jsx" => "#{blocked("app")} export default ({ children }) => children;"
    define_page :static, %(<%= react_component "Pid", {}, prerender: :static %>)
    errors = reported_errors { impatiently { Rack::MockRequest.new(Rails.application).get("/pages/static") } }
    expect(errors.map(&:message)).to match [/Pid was not prerendered: Node is still starting/]

    configure prerender_timeout: 2
    mail = Thread.new { text_of("Pid", prerender: :static) }
    expect(mail.join(2.5)).to be_nil
    configure prerender_timeout: 20
    open_gate "app"
    expect(mail.value).to eq pids_at("app").first
  end

  describe "in development and test" do
    it "waits beyond the limit for a render" do
      use "Big.jsx" => "#{blocked("big")} export default () => 'big';"
      configure strict: true
      text_of("Pid")
      configure prerender_timeout: 2
      render = Thread.new { text_of("Big") }
      expect(render.join(2.5)).to be_nil
      open_gate "big"

      expect(render.value).to eq "big"
    end

    %w[_app Big].each do |file|
      it "says that #{file} never finished importing, and blames no render" do
        use "Big.jsx" => "export default () => 1;", "#{file}.jsx" => "#{blocked("never")} export default () => 1;"
        configure strict: true, renderer_start_timeout: 0.5

        expect { text_of("Big") }
          .to raise_error(ReactMount::RendererTimeoutError, /finished starting and importing after 0.5 s.*renderer_start_timeout/)
      end
    end
  end

  describe "ReactMount.warm_renderer" do
    before do
      use "Big.jsx" => "#{blocked("big")} export default () => process.pid;", "Broken.jsx" => "window.a; export default () => 1;"
    end

    it "has every child import every component, and no page waits for that" do
      configure prerender_timeout: 3600
      ReactMount.warm_renderer
      eventually { expect(pids_at("big").size).to eq 2 }
      expect(Timeout.timeout(60) { text_of("Pid") }).to be_empty

      open_gate "big"
      eventually { expect(pids_at("big")).to include text_of("Big") }
    end

    it "imports only the components that it is given, and can wait" do
      ReactMount.warm_renderer("Pid", wait: true)
      allow(ReactMount::Prerender::NodeProcess).to receive(:new)

      expect([text_of("Pid"), pids_at("big")]).to match [be_present, []]
      expect(ReactMount::Prerender::NodeProcess).not_to have_received(:new)
    end

    it "warms a successor without being asked" do
      open_gate "big"
      configure renderer_pool_size: 1
      use "Big.jsx" => "#{blocked("big")} export default () => 1;", "Dies.jsx" => "export default () => process.exit();"
      ReactMount.warm_renderer(wait: true)
      text_of("Dies")

      eventually { expect(pids_at("big").size).to eq 2 }
    end

    it "gives a forked worker children of its own" do
      open_gate "big"
      ReactMount.warm_renderer(wait: true)
      parents = pids_at("big")
      worker = fork do
        ReactMount.warm_renderer(wait: true)
        exit!((pids_at("big") - parents).include?(text_of("Big")))
      end

      expect(Process.wait2(worker).last).to be_success
      expect(parents).to include text_of("Big")
    end

    it "reports a name that is no component's" do
      expect(reported_errors { ReactMount.warm_renderer("Pidd") }.map(&:message)).to match [/Did you mean "Pid"/]
    end

    it "reports a missing Node, and lets the server boot" do
      configure node: "no-node", strict: true

      expect(reported_errors { ReactMount.warm_renderer }.map(&:message)).to match [/could not be warmed: .*Install Node/]
    end
  end
end
