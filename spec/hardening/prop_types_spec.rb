# frozen_string_literal: true

require_relative "../prop_check/support/typed_app"

RSpec.describe "Prop types far past what is checked" do
  let(:typed_app) { TypedApp.new }

  include_context "with a typed app"

  after { typed_app.remove }

  it "leaves them open, and checks the rest, within a small heap" do
    configure check_props: :raise
    typed_app.write("node", %(#!/bin/sh\nexec node --max-old-space-size=256 "$@"\n))
    configure node: typed_app.root.join("node").tap { |script| script.chmod(0o755) }
    typed_app.component("Card.tsx", <<~TSX)
      type Growing<T> = { left: Growing<[T]>; right: Growing<{ inner: T }>; value: T };
      type Wide = Record<`${#{(0..70).to_a.join("|")}}x${#{(0..70).to_a.join("|")}}`, string>;
      type Level0 = { leaf: string };
      #{(1..60).map { |level| "type Level#{level} = { a: Level#{level - 1}; b: Level#{level - 1} };" }.join("\n")}
      export default (props: { size: number; growing?: Growing<1>; wide?: Wide; doubling?: Level60 }) => null;
    TSX

    expect(verdict_on("Card", { size: 1, wide: { other: 1 } })).to be_nil
    expect(verdict_on("Card", { size: "large" })).to include "size must be a number"
  end
end
