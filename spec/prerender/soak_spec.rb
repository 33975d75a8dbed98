# frozen_string_literal: true

RSpec.describe "Prerendering under Puma, with faults" do
  let(:port) { free_port }
  let(:requests) { 20_000 }
  let(:clients) { 10 }
  let(:root) { Pathname(Dir.mktmpdir) }

  after { root.rmtree }

  def children_of(pid) = `pgrep -P #{pid}`.split.map(&:to_i)

  def workers_of(master) = children_of(master).reject { |pid| `ps -o args= -p #{pid}`.include?("--pipe") }

  def renderers_of(master) = workers_of(master).flat_map { |worker| children_of(worker) }

  def megabytes(pids) = `ps -o rss= -p #{pids.join(",")}`.split.map { |kilobytes| kilobytes.to_i / 1024 }

  def signal(name, pid)
    Process.kill(name, pid) if pid
  rescue Errno::ESRCH
    nil
  end

  def start_puma
    root.join("node_modules").make_symlink(Rails.root.join("node_modules"))
    # With a queue, Puma 8.0 can empty a response's buffer from the thread that has just handed its connection on.
    root.join("puma.rb").write("plugin :react_mount\nqueue_requests false")
    start_server("bundle", "exec", "puma", "--config", root.join("puma.rb"), "--preload", "-w", 2, "-t", "5:5", "-e", "production",
                 "-b", "tcp://127.0.0.1:#{port}", FIXTURES.join("soak/config.ru"),
                 port:, env: { "SOAK_ROOT" => root.to_s, "RAILS_ENV" => "production", "SOAK_RENDER_AT_BOOT" => "1",
                               "PUBLIC_READY" => root.join("ready").to_s })
  end

  # Returns, for each request, its status, its token and what the islands in its response have.
  def send_requests(tokens)
    queue = Queue.new(tokens).tap(&:close)
    Array.new(clients) do
      Thread.new do
        Net::HTTP.start("127.0.0.1", port, nil) do |http|
          results = []
          while (token = queue.pop)
            response = http.get("/token?token=t#{token}#{"&name=Token.Endless" if yield(token) == :endless}")
            results << [response.code, "t#{token}", response.body.scan(/\bt\d+ \w|data-react-hole/)]
          end
          results
        end
      end
    end.flat_map(&:value)
  end

  # Pages fall back for as long as a worker has no renderer that is ready, and how many that is depends on the machine.
  # So each fault waits until the last has been made good, and a worker always has one left.
  def ready_renderers(master)
    eventually(120) do
      http_get(port, "/token?token=t0")
      renderers_of(master).tap do |pids|
        expect(pids.select { |pid| running?(pid) } & root.glob("ready").sum("", &:read).split.map(&:to_i)).to have_attributes(size: 4)
      end
    end
  end

  def send_with_fault(tokens, fault, victim)
    send_requests(tokens) { |token| (fault == :endless ? fault : signal(fault, victim)) if token % 1000 == 500 }
  ensure
    # One that was stopped while idle may not have been asked since.
    signal(:KILL, victim) if fault == :STOP
    eventually { expect(running?(victim)).to be false } unless fault == :endless
  end

  it "answers every request with its own HTML, in flat memory, and leaves no process behind" do
    master = start_puma
    seen = Set.new(children_of(master))
    memory = []

    results = (0...requests).each_slice(1000).zip(%i[KILL STOP endless].cycle).flat_map do |tokens, fault|
      renderers = ready_renderers(master)
      seen.merge(renderers)
      send_with_fault(tokens, fault, renderers.sample).tap { memory << megabytes(workers_of(master)).sum }
    end
    # Each of three islands has the token twice if it is prerendered: in the props and in the HTML.
    prerendered = results.count { |_, _, found| found.size == 6 }

    expect(results.map(&:first).tally).to eq("200" => requests)
    expect(results.reject { |_, token, found| found.chunk(&:itself).map(&:first) == %w[a b c].map { "#{token} #{_1}" } }).to be_empty
    expect(prerendered).to be_between(requests * 0.99, requests - 1)
    expect(memory.last).to be < memory[4] * 1.15
    expect(megabytes(ready_renderers(master))).to all be < 200

    seen.merge(renderers_of(master))
    expect(seen.size).to be > 20
    Process.kill(:KILL, master)
    eventually(30) { expect(seen.select { |pid| running?(pid) }).to be_empty }
  end
end
