# frozen_string_literal: true

require_relative "support/false_renderer"
require_relative "support/memory_cap"

RSpec.describe "Input far past a limit" do
  include FalseRenderer
  include MemoryCap

  before { ReactMount.build.manifest }

  it "would be noticed, since the cap holds" do
    skip "Only Linux enforces the cap" unless RUBY_PLATFORM.include?("linux")

    expect(outcome_under_cap { "x" * 300.megabytes }).to start_with "NoMemoryError"
  end

  describe "in props" do
    pair = Struct.new(:left, :right)
    plain = Class.new { def initialize(*parts) = @parts = parts }

    # Each level holds the one below it twice, so this is a trillion strings as JSON.
    def laughs(&level) = 40.times.reduce("ha" * 200) { |inner, _| level&.call(inner) || [inner, inner] }

    def shared = Array.new(100_000, "x" * 1.megabyte)

    let(:too_large) { start_with "ReactMount::PropsError: Specs/Echo: props are over the limit of 16 MiB" }

    {
      "one string many times" => -> { { rows: shared } },
      "one key many times" => -> { { rows: Array.new(100_000, { "k" * 1.megabyte => 1 }) } },
      "doubling arrays" => -> { { laughs: } },
      "doubling hashes" => -> { laughs { |inner| { a: inner, b: inner } } },
      "doubling structs" => -> { laughs { |inner| pair.new(inner, inner) } },
      "doubling plain objects" => -> { { tree: laughs { |inner| plain.new(inner, inner) } } },
      "an enumerator of doubling arrays" => -> { { rows: [laughs].each } },
      "a hash with indifferent access" => -> { {}.with_indifferent_access.merge(rows: shared) },
      "an array in place of the hash" => -> { laughs },
      "text that escaping makes six times as long" => -> { { text: "\0" * 64.megabytes } },
      "a JSON string of empty arrays" => -> { %({"a":[#{"[]," * 20_000_000}[]]}) }
    }.each do |kind, props|
      it "refuses #{kind}" do
        expect(outcome_under_cap { island("Specs/Echo", instance_exec(&props)) }).to too_large
      end
    end

    it "refuses before camelizing, prerendering, streaming or sending a context" do
      context = { laughs: }
      define_page(:main, %(<%= react_mount_tags %><%= react_component "Counter" %>), context:)
      outcomes = [-> { island("Specs/Echo", { laughs: }, camelize_props: true) },
                  -> { prerendered("Specs/Echo", { laughs: }) },
                  -> { new_view.turbo_stream.react_props("it", { laughs: }) },
                  -> { Rack::MockRequest.new(Rails.application).get("/pages/main") }]
                 .map { |action| outcome_under_cap(&action) }

      expect(outcomes).to all include "props are over the limit of 16 MiB"
    end

    it "names a prop that is not valid text, whatever comes after it" do
      expect(outcome_under_cap { island("Specs/Echo", { rows: [pair.new("\xFF", laughs)], laughs: }) })
        .to include "prop rows[0].left is not valid text"
    end

    it "refuses a million levels, and a cycle with many branches" do
      outcomes = [-> { { a: 1_000_000.times.reduce([]) { |inner, _| [inner] } } },
                  -> { %({"a":#{"[" * 1_000_000}) },
                  -> { pair.new.tap { |node| node.left = node.right = [node] * 1000 } }]
                 .map { |props| outcome_under_cap { island("Specs/Echo", props.call) } }

      expect(outcomes).to all include "props nest more than 100 levels deep"
    end

    it "takes exactly 16 MiB, and not a byte more" do
      text = "x" * (16.megabytes - '{"a":""}'.size)

      [{ a: text }, %({"a":"#{text}"})].each do |props|
        expect(ReactMount::Props.new(props, owner: "It").json.bytesize).to eq 16.megabytes
      end
      expect { ReactMount::Props.new({ ab: text }, owner: "It") }.to raise_error(/over the limit/)
    end
  end

  describe "in a renderer's answer" do
    {
      "a frame that claims 4 GB" => [200, [2, (2**32) - 1].pack("NN"), "is over the limit"],
      "bytes without end after a frame" => [200, ReactMount::Prerender::Frame.encode("{}", ""), "more after the frame"],
      "an error page without end" => [502, "<html>", "the renderer answered 502"]
    }.each do |kind, (status, start, message)|
      it "refuses #{kind}" do
        answer_renders_with do |socket|
          socket.write "HTTP/1.1 #{status} Status\r\n\r\n", start
          filler = "x" * 1.megabyte
          1000.times { socket.write filler }
        end

        expect(outcome_under_cap { prerendered("Counter") }).to start_with("ReactMount::RendererError").and include(message)
      end
    end
  end

  describe "in a request to the renderer's service" do
    let(:port) { free_port }

    # Sends up to a gigabyte, for as long as the service listens. Returns how many megabytes went.
    def flood(headers, piece)
      TCPSocket.open("127.0.0.1", port) do |socket|
        socket.write "POST /render HTTP/1.1\r\nHost: x\r\nContent-Type: application/x-react-mount-frame\r\n#{headers}"
        (1..1000).take_while do
          socket.write piece
        rescue Errno::EPIPE, Errno::ECONNRESET
          false
        end.size
      end
    end

    it "hangs up on a huge body, an endless one and endless headers, and keeps its worker" do
      script = ReactMount.build.server_directory.join("renderer.mjs")
      start_server("node", script, "--port", port, "--workers", 1, "--memory-limit", 200, port:)
      configure renderer_url: "http://127.0.0.1:#{port}", prerender_timeout: 20
      worker = renderer_pid
      megabyte = "x" * 1.megabyte

      expect([flood("Content-Length: #{1000.megabytes}\r\n\r\n", megabyte),
              flood("Transfer-Encoding: chunked\r\n\r\n", "100000\r\n#{megabyte}\r\n"),
              flood("X-Long: ", megabyte)]).to all be < 100
      expect(renderer_pid).to eq worker
    end
  end
end
