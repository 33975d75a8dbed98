# frozen_string_literal: true

RSpec.describe "Prerendering under Puma, with faults" do
  let(:port) { free_port }
  let(:requests) { 20_000 }
  let(:clients) { 10 }

  def children_of(pid) = `pgrep -P #{pid}`.split.map(&:to_i)

  def workers_of(master) = children_of(master).reject { |pid| `ps -o args= -p #{pid}`.include?("--pipe") }

  def renderers_of(master) = workers_of(master).flat_map { |worker| children_of(worker) }

  def megabytes(pids) = `ps -o rss= -p #{pids.join(",")}`.split.map { |kilobytes| kilobytes.to_i / 1024 }

  def signal(name, pid)
    Process.kill(name, pid) if pid
  rescue Errno::ESRCH
    nil
  end

  def start_puma(root)
    root.join("node_modules").make_symlink(Rails.root.join("node_modules"))
    start_server("bundle", "exec", "puma", "--config", "-", "--preload", "-w", 2, "-t", "5:5", "-e", "production",
                 "-b", "tcp://127.0.0.1:#{port}", FIXTURES.join("soak/config.ru"),
                 port:, env: { "SOAK_ROOT" => root.to_s, "RAILS_ENV" => "production" })
  end

  # Returns, for each request, its status, its token and the tokens in its response.
  def send_requests(tokens)
    queue = Queue.new(tokens).tap(&:close)
    Array.new(clients) do
      Thread.new do
        Net::HTTP.start("127.0.0.1", port, nil) do |http|
          results = []
          while (token = queue.pop)
            response = http.get("/up?token=t#{token}#{"&name=Token.Endless" if yield(token) == :endless}")
            results << [response.code, "t#{token}", response.body.scan(/\bt\d+\b/)]
          end
          results
        end
      end
    end.flat_map(&:value)
  end

  it "answers every request with its own HTML, in flat memory, and leaves no process behind" do
    Dir.mktmpdir do |root|
      master = start_puma(Pathname(root))
      seen = Concurrent::Set.new(children_of(master))
      faults = %i[KILL STOP endless].cycle.first(requests / 1000)
      memory = []

      results = [0...5000, 5000...requests].flat_map do |tokens|
        batch = send_requests(tokens) do |token|
          next unless token % 1000 == 500

          fault = faults[token / 1000]
          renderers = renderers_of(master).tap { |pids| seen.merge(pids) }
          fault == :endless ? fault : signal(fault, renderers.sample)
        end
        memory << megabytes(workers_of(master)).sum
        batch
      end

      expect(results.map(&:first).tally).to eq("200" => requests)
      expect(results.reject { |_, token, found| found.uniq == [token] }).to be_empty
      # A prerendered page has its token twice: in the props and in the HTML.
      expect(results.count { |_, _, found| found.size == 2 }).to be_between(requests * 0.9, requests - 1)
      expect(memory.last).to be < memory.first * 1.15
      expect(megabytes(renderers_of(master))).to all be < 200

      seen.merge(renderers_of(master))
      expect(seen.size).to be > 10
      Process.kill(:KILL, master)
      eventually(30) { expect(seen.select { |pid| running?(pid) }).to be_empty }
    end
  end
end
