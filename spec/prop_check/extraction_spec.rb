# frozen_string_literal: true

require_relative "support/typed_app"

RSpec.describe "Extracting prop schemas" do
  let(:typed_app) { TypedApp.new }

  include_context "with a typed app"

  after { typed_app.remove }

  def card(props, head = "") = typed_app.component("Card.tsx", "#{head}\nexport default (props: #{props}) => null;\n")

  def tsconfig(config, path = "tsconfig.json") = typed_app.write(path, config.to_json)

  def extractors = `ps -A -o pid= -o ppid= -o args=`.scan(%r{^ *(\d+) +#{Process.pid} .*schema/start.js}).flatten

  it "follows edits to a component, to a file of types alone, and a new global, with one process" do
    card("{ size: number }")
    expect(verdict_on("Card", { size: "large" })).to include "must be a number"
    process = extractors

    card("{ size: string }")
    expect(verdict_on("Card", { size: "large" })).to be_nil

    card("{ size: Size, tone?: Tone }", 'import type { Size } from "../types/size";')
    expect(verdict_on("Card", { size: 1, tone: 1 })).to be_nil

    typed_app.write("app/javascript/types/size.ts", 'export type Size = "small";')
    expect(verdict_on("Card", { size: "large" })).to include 'must be "small"'

    typed_app.write("app/javascript/types/size.ts", 'export type Size = "large";')
    expect(verdict_on("Card", { size: "large", tone: 1 })).to be_nil

    typed_app.write("app/javascript/types/globals/tone.d.ts", 'type Tone = "dark";')
    expect(verdict_on("Card", { size: "large", tone: 1 })).to include 'tone must be "dark"'
    expect(extractors).to eq(process).and have_attributes(size: 1)
  end

  it "extracts every component at first, and after an edit only those that are checked" do
    card("{ size: number }")
    %w[One Two].each { |name| typed_app.component("#{name}.tsx", "export default (p: { a: 1 }) => null;") }
    send_props("Card", { size: 1 })
    expect(typed_app.extractions).to eq [%w[Card One Two]]

    card("{ size: string }")
    send_props("Card", { size: "a" })
    expect(verdict_on("Two", { a: 2 })).to include "must be 1"
    expect(typed_app.extractions).to eq [%w[Card], %w[Two]]
  end

  it "extracts once for parallel workers, and starts no process when the cache is fresh" do
    card("{ size: number }")
    typed_app.build.manifest
    ActiveRecord::Base.connection_pool.disconnect!
    workers = Array.new(3) { fork { exit!(verdict_on("Card", { size: "a" }).to_s.include?("must be a number")) } }

    expect(workers.map { |pid| Process.wait2(pid).last }).to all(be_success)
    expect(verdict_on("Card", { size: "a" })).to include "must be a number"
    expect([typed_app.extractions, extractors]).to eq [[%w[Card]], []]
  end

  it "gets over a damaged cache and a process that died" do
    card("{ size: number }")
    send_props("Card", { size: 1 })
    Process.kill(:KILL, Integer(extractors.fetch(0)))
    typed_app.cache.binwrite("{\"comp\xFF")
    card("{ size: string }")

    expect(verdict_on("Card", { size: 1 })).to include "must be a string"
  end

  it "never takes the reply to an interrupted request for the next one's" do
    card("{ size: number }")
    typed_app.component("Other.tsx", "export default (p: { size: boolean }) => null;")
    send_props("Card", { size: 1 })
    card("{ size: string }")
    typed_app.build.manifest
    interrupt = TracePoint.new(:c_call) { |call| throw :interrupted if call.method_id == :wait_readable }
    catch(:interrupted) { interrupt.enable { send_props("Card", { size: 1 }) } }

    expect(verdict_on("Other", { size: 1 })).to include "must be true or false"
  end

  it "says why when the extractor can't run, and with :log still renders" do
    card("{ size: number }")
    typed_app.build.manifest
    typed_app.write("broken-node", "#!/bin/sh\necho 'out of order' >&2\n")
    configure(node: typed_app.root.join("broken-node").tap { |path| path.chmod(0o755) })

    expect { send_props("Card", {}) }.to raise_error(ReactMount::BuildError, /out of order\n.*check_props = :off/)
    configure(check_props: :log)
    expect(verdict_on("Card", {})).to include "out of order"
  end

  it "leaves no process behind" do
    card("{ size: number }")
    send_props("Card", { size: 1 })
    group = extractors.fetch(0)
    running = -> { `ps -A -o pgid= -o stat=`.scan(/^ *#{group} +[^Z ]/).size }
    expect(running.call).to be >= 2

    ReactMount::PropCheck.reset
    Timeout.timeout(30) { sleep 0.05 until running.call.zero? }
  end

  it "forgets a stream's component once it is deleted" do
    card("{ size: number }")
    typed_app.component("Old.jsx", "export default () => null;")
    %w[Card Old].each { |name| send_props(name, { size: 1 }, id: "card") }
    typed_app.root.join("app/javascript/components/Old.jsx").delete

    expect(verdict { PagesController.new.view_context.turbo_stream.react_props("card", size: "1") })
      .to include "must be a number"
  end

  describe "the app's TypeScript settings" do
    before { typed_app.write("app/javascript/types/size.ts", "export type Size = number;") }

    it "follows paths and baseUrl through extends, among options that TypeScript 7 has dropped, and sees them change" do
      options = { baseUrl: "../app/javascript", paths: { "~/*": ["types/*"] }, moduleResolution: "node", target: "es5",
                  importsNotUsedAsValues: "remove", esModuleInterop: false, optionOfTheFuture: 1, strict: true }
      tsconfig({ compilerOptions: options }, "config/base.json")
      typed_app.write("tsconfig.json", %({ // A comment\n "extends": "./config/base", }))
      card("{ a?: A, b?: B }", 'import type { Size as A } from "~/size"; import type { Size as B } from "types/size";')
      expect(verdict_on("Card", { a: "1", b: nil })).to include("a must be a number", "b is optional but not nullable")

      tsconfig({ compilerOptions: { **options, strict: false } }, "config/base.json")
      expect(verdict_on("Card", { a: nil, b: nil })).to be_nil
      expect(verdict_on("Card", { a: "1" })).to include "a must be a number"
    end

    it "follows a reference to the config that holds the components" do
      tsconfig({ files: [], references: [{ path: "./tsconfig.app.json" }] })
      tsconfig({ compilerOptions: { paths: { "@/*": ["./app/javascript/*"] } }, include: ["app"] }, "tsconfig.app.json")
      card("{ size: Size }", 'import type { Size } from "@/types/size";')

      expect(verdict_on("Card", { size: "1" })).to include "must be a number"
    end

    { "5.4.5" => nil, "6.0.3" => /size must be a number, but is nil/ }.each do |version, outcome|
      it "never loads the app's own TypeScript, and takes the default of #{version} for strictness" do
        typed_app.write("node_modules/typescript/package.json", { name: "typescript", version: }.to_json)
        tsconfig({ include: ["app"] })
        card("{ size: number }")

        expect(verdict_on("Card", { size: nil })).to match outcome
        expect(verdict_on("Card", { size: "1" })).to include "must be a number"
      end
    end
  end
end
