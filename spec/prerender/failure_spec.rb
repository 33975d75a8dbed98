# frozen_string_literal: true

RSpec.describe "A prerender that fails" do
  describe "in development and test" do
    it "raises, with the stack mapped to the source line" do
      expect { prerendered("Specs/Fragile") }.to raise_error(ReactMount::PrerenderError) do |error|
        expect(error.message).to match(%r{\ASpecs/Fragile could not be prerendered: RangeError: bad render\n.*Fragile.tsx:2\z})
        expect(error.backtrace).to include(%r{Specs/Fragile.tsx:2:in}, /failure_spec.rb/)
      end
    end

    it "raises for an error that a Suspense boundary would hide" do
      expect { prerendered("Specs/Server.FailsInSuspense") }.to raise_error(ReactMount::PrerenderError, /no data/)
    end

    it "fails only the component that touches window when imported, every time" do
      2.times do
        expect { prerendered("Specs/NeedsWindow") }.to raise_error(/window is not defined\n.*NeedsWindow.tsx:1/)
        expect(prerendered("Counter").text).to eq "Count: 0"
      end
    end

    {
      'Object.assign(new Error(), { message: ["is blank"] })' => /Error: \[ 'is blank' \]/,
      "Object.assign(new Error(), { name: 7, stack: {}, message: null })" => /7: /,
      'Object.defineProperty(new Error(), "message", { get() { throw 1; } })' => /Error/,
      'new DOMException("the fetch was slow", "TimeoutError")' => /the fetch was slow/,
      'new Error("half a \ud83d pair")' => /half a \uFFFD pair/,
      "Object.create(null)" => /null prototype/, "{ status: 404 }" => /status: 404/, 'Symbol("odd")' => /odd/,
      "undefined" => /undefined/, "null" => /null/, "10n" => /10n/
    }.then do |thrown|
      it "fails that island alone, whatever it throws and when" do
        components = thrown.keys.each_with_index.to_h do |value, index|
          ["Thrower#{index}.jsx", <<~JSX]
            import { lazy, Suspense } from "react";
            export function Now() { throw #{value}; }
            const Lazy = lazy(async () => ({ default: Now }));
            export const Later = () => <Suspense><Lazy /></Suspense>;
          JSX
        end
        imports = thrown.keys.each_with_index.to_h { |value, index| ["Import#{index}.jsx", "throw #{value}; export default () => 1;"] }
        use_scratch_components(**components, **imports, "Pid.jsx" => "export default () => process.pid;")
        pid = prerendered("Pid").text

        thrown.each_value.with_index do |message, index|
          ["Thrower#{index}.Now", "Thrower#{index}.Later", "Import#{index}"].each do |name|
            expect { prerendered(name) }.to raise_error(be_an_instance_of(ReactMount::PrerenderError).and(have_attributes(message:)))
          end
        end
        expect(prerendered("Pid").text).to eq pid
      end
    end

    it "is never given a deadline that can't be counted" do
      expect { configure prerender_timeout: Float::INFINITY }.to raise_error(ReactMount::ConfigurationError)
    end

    it "points to the renderer service on Windows" do
      ReactMount.build.manifest
      ReactMount::Prerender.reset
      allow(Gem).to receive(:win_platform?).and_return(true)

      expect { prerendered("Counter") }.to raise_error(ReactMount::RendererError, /Windows.*react_mount:renderer/)
    end

    it "says what to do when there is no Node" do
      ReactMount.build.manifest
      configure node: "no-node"

      expect { prerendered("Counter") }.to raise_error(ReactMount::RendererError, /needs Node 20.*Install Node/)
    end
  end

  describe "in production" do
    before do
      configure strict: false
      prerendered("Counter")
    end

    it "logs why when the server's build has failed" do
      data = JSON.parse(ReactMount.build.manifest_path.read).merge("server" => { "error" => "No such package" })
      allow(ReactMount.build).to receive(:manifest).and_return(ReactMount::Manifest.new(data))

      expect(logged { prerendered("Counter") }).to match(/could not be built for the server:\nNo such package/)
    end

    it "doesn't count a build against the deadline" do
      configure check_props: :off
      manifest = ReactMount.build.manifest
      building = 0
      allow(ReactMount::Clock).to(receive(:now).and_wrap_original { |now| now.call + building })
      allow(ReactMount.build).to receive(:manifest) { manifest.tap { building = 3600 } }

      expect(prerendered("Counter").text).to eq "Count: 0"
    end

    it "leaves the island to the browser, reports once, and logs neither stack nor props" do
      html = errors = nil
      log = logged { errors = reported_errors { html = prerendered("Specs/Fragile", { secret: "s3cret" }) { "block" } } }

      expect(html.to_h.keys).to eq %w[data-react-class data-react-props react-mount]
      expect(html.text).to eq "block"
      expect(errors).to match [have_attributes(class: ReactMount::PrerenderError, backtrace: include(/Fragile.tsx:2/))]
      expect(log.lines).to match [%r{Specs/Fragile could not be prerendered: it threw.$}]
    end

    it "serves a static island's block alone" do
      html = nil
      errors = reported_errors { html = new_view.react_component("Specs/Fragile", { a: 1 }, prerender: :static) { "block" } }

      expect([html, errors.size]).to eq ["<div><!--not prerendered-->block</div>", 1]
    end

    { "Endless" => /no reply in 1 s/, "NeverReady" => /no reply in 1 s|still suspended/, "Dies" => /Node ended.*SIGKILL/ }
      .each do |name, message|
      it "gives up on #{name}, and the next render works" do
        renderer_pid
        configure prerender_timeout: 1
        errors = reported_errors { expect(prerendered("Specs/Server.#{name}").text).to be_empty }
        configure prerender_timeout: 20

        expect(errors).to match [be_a(ReactMount::RendererError).and(have_attributes(message:))]
        expect(prerendered("Counter").text).to eq "Count: 0"
      end
    end

    it "keeps the failure out of a fragment cache" do
      Rails.cache.clear
      fragment = %(<% cache "outer" do %><% cache "inner" do %><%= react_component "Specs/Fragile", { broken: }, prerender: :static %><% end %><% end %>)

      expect([true, false, true].map { |broken| render_html(fragment, broken:).text }).to eq ["", "mended", "mended"]
    end

    it "survives a render that runs out of memory" do
      configure renderer_memory_limit: 128, prerender_timeout: 20

      expect(reported_errors { prerendered("Specs/Server.RunsOutOfMemory") }.map(&:message)).to match [/renderer_memory_limit/]
      expect(prerendered("Counter").text).to eq "Count: 0"
    end

    it "waits out one deadline for a page of 20 islands" do
      renderer_pid
      configure prerender_timeout: 0.3
      errors = reported_errors { render_erb(%(<%= react_component "Specs/Server.Endless", {}, prerender: true %>) * 20) }

      expect(errors.size).to eq 1
    end

    def skip_ahead(seconds)
      allow(ReactMount::Clock).to(receive(:now).and_wrap_original { |now| now.call + seconds })
    end

    it "leaves alone a component that keeps killing the renderer, and tries it again later" do
      configure prerender_timeout: 20
      errors = reported_errors { 6.times { prerendered("Specs/Server.Dies") } }
      expect(errors.size).to eq 3
      expect(prerendered("Counter").text).to eq "Count: 0"

      skip_ahead 11
      expect(reported_errors { 3.times { prerendered("Specs/Server.Dies") } }.size).to eq 1
    end

    it "leaves alone a renderer that fails for everything, until it has mended" do
      configure node: "no-node", prerender_timeout: 20
      names = %w[Counter Specs/Echo Specs/Table Specs/Named Specs/Field]
      expect(reported_errors { names.each { |name| prerendered(name) } }.size).to eq 3

      ReactMount.config.node = "node"
      expect(prerendered("Counter").text).to be_empty
      skip_ahead 11
      expect(names.map { |name| prerendered(name).text }).to all be_present
    end
  end
end
