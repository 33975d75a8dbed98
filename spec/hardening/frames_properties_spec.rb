# frozen_string_literal: true

require_relative "support/false_renderer"
require_relative "support/properties"
require_relative "support/type_script"

RSpec.describe "Random frames" do
  include FalseRenderer
  include Properties
  include TypeScript

  let(:frame) { ReactMount::Prerender::Frame }

  def text = up_to(6) { one_of("a", "é", "😀", "\0", "\n", '"', "\\", "\u2028", "\uFEFF", "<p>") }.join

  def header
    { "head" => up_to(2) { text }, "styles" => up_to(2) { text }, "logs" => up_to(2) { ["warn", text] },
      "error" => { "type" => text, "message" => text, "stack" => up_to(2) { "at #{text.delete("\0")}" } } }
      .select { chance?(0.5) }
  end

  def junk(depth = 2)
    return one_of(nil, 1, true, text) if depth.zero? || chance?(0.3)

    chance?(0.5) ? up_to(2) { junk(depth - 1) } : %w[type message stack].index_with { junk(depth - 1) }
  end

  def mistyped = frame.encode(JSON.generate(one_of("head", "styles", "logs", "error") => junk), text)

  def damaged(bytes)
    one_of(-> { random.bytes(random.rand(30)) }, -> { bytes + random.bytes(random.rand(1..9)) },
           -> { bytes.dup.tap { |copy| copy.setbyte(random.rand(copy.size), random.rand(256)) } },
           -> { mistyped }).call
  end

  it "are the same bytes in Ruby as in TypeScript, and each reads the other's" do
    cases = []
    for_all(300) { cases << [header, text] }
    ours = cases.map { |header, body| frame.encode(JSON.generate(header), body).unpack1("H*") }
    theirs = typescript_answers(<<~TS, ours)
      import { encodeFrame, FrameReader } from "./js/server/protocol";
      const answer = (hex) => encodeFrame(new FrameReader().push(Buffer.from(hex, "hex"))[0]).toString("hex");
    TS

    for_all(300) do
      hex = theirs.shift
      expect([hex, frame.decode([hex].pack("H*"))]).to eq [ours.shift, cases.shift]
    end
  end

  it "are complete at their last byte and no sooner" do
    for_all(100) do
      bytes = frame.encode(JSON.generate(header), text)

      expect((0..bytes.size).select { |size| frame.complete?(bytes[0, size]) }).to eq [bytes.size]
      expect { frame.decode(bytes[0, random.rand(bytes.size)]) }.to raise_error(ReactMount::RendererError, /cut short/)
    end
  end

  it "give a reply that a page can use or a RendererError, however they are damaged" do
    for_all(3000) do
      reply = ReactMount::Prerender::Reply.from_frame(*frame.decode(damaged(frame.encode(JSON.generate(header), text))))

      expect([reply.html, *reply.head, *reply.styles, *reply.logs.flatten(1)]).to all be_a(String).and be_valid_encoding
    rescue ReactMount::RendererError => e
      expect(e.message).to include "makes no sense"
    end
  end

  it "reach the page whole over HTTP however they are split, and never in part" do
    pieces = nil
    answer_renders_with do |socket|
      socket.write "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\nConnection: close\r\n\r\n"
      [*pieces, ""].each { |piece| socket.write "#{piece.size.to_s(16)}\r\n".b, piece, "\r\n" }
    end

    for_all(30) do
      html = "<p>#{text}</p>"
      pieces = frame.encode("{}", html).chars.slice_when { |_, _| chance?(0.3) }.map(&:join)
      expect(new_view.react_component("Counter", {}, prerender: :static)).to eq "<div>#{html}</div>"

      pieces.pop
      expect { prerendered("Counter") }.to raise_error(ReactMount::RendererError, /cut short/)
    end
  end
end
