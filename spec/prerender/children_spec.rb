# frozen_string_literal: true

RSpec.describe "The Node children" do
  before do
    configure prerender_timeout: 20
    ReactMount.build.manifest
    ReactMount::Prerender.reset
  end

  it "starts none until the first prerender, and then keeps it" do
    allow(ReactMount::Prerender::NodeProcess).to receive(:new).and_call_original
    ReactMount.with_renderer { render_erb(%(<%= react_component "Counter" %><%= react_mount_tags %>)) }
    expect(ReactMount::Prerender::NodeProcess).not_to have_received(:new)

    expect(Array.new(3) { renderer_pid }.uniq.size).to eq 1
  end

  it "gives each thread its own reply, from no more children than the pool holds" do
    configure strict: false
    replies = Array.new(6) do |thread|
      Thread.new { Array.new(30) { |index| prerendered("Specs/Server.Pid", { text: "#{thread}/#{index}" }).at("p") } }
    end.map(&:value)

    expect(replies.flatten.map(&:text)).to eq(Array.new(6) { |thread| Array.new(30) { |index| "#{thread}/#{index}" } }.flatten)
    expect(replies.flatten.map { |reply| reply["data-pid"] }.uniq.size).to be <= 2
  end

  it "replaces one that died while idle, with no failure" do
    pid = renderer_pid
    Process.kill(:KILL, pid)
    eventually { expect { Process.kill(0, pid) }.to raise_error(Errno::ESRCH) }

    expect(renderer_pid).not_to eq pid
  end

  it "replaces one that outgrows the memory limit, with no failure" do
    configure renderer_memory_limit: 300
    pid = Integer(prerendered("Specs/Server.Leaks", { megabytes: 300 }).at("p")["data-pid"])

    eventually { expect(renderer_pid).not_to eq pid }
    eventually { expect(running?(pid)).to be false }
  end

  it "never hands an interrupted request's reply to the next" do
    renderer_pid
    expect { Timeout.timeout(0.1) { prerendered("Specs/Server.Slow", { ms: 500, text: "first" }) } }.to raise_error(Timeout::Error)

    expect(prerendered("Specs/Server.Slow", { ms: 600, text: "second" }).text).to eq "second"
  end

  it "gives a forked worker a child of its own, and leaves the parent's alone" do
    pid = renderer_pid
    worker = fork { exit!(renderer_pid == pid ? 1 : 0) }

    expect(Process.wait2(worker).last).to be_success
    expect(renderer_pid).to eq pid
  end

  it "leaves no child behind when its parent is killed in the middle of an endless render" do
    Dir.mktmpdir do |folder|
      marker = Pathname(folder).join("pid")
      worker = fork { prerendered("Specs/Server.Endless", { marker: marker.to_s }).then { exit! } }
      eventually { expect(marker.size?).to be_truthy }
      Process.kill(:KILL, worker)
      Process.wait(worker)

      eventually { expect(running?(marker.read)).to be false }
    end
  end

  it "lets a controller hold one for a whole request" do
    controller = Class.new(ActionController::Base) do
      hold_react_renderer only: :show
      def show
        pid = -> { view_context.react_component("Specs/Server.Pid", {}, prerender: :static)[/\d+/] }
        render json: [pid.call, Thread.new(&pid).value, pid.call]
      end
    end
    mine, others, mine_again = JSON.parse(Rack::MockRequest.new(controller.action(:show)).get("/").body)

    expect(mine_again).to eq mine
    expect(others).not_to eq mine
  end
end
