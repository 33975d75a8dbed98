# frozen_string_literal: true

require_relative "support/released_gem"

RSpec.describe "A page of several islands, and the released renderer" do
  # Inside the checkout, so that React resolves.
  let(:folder) { Pathname(Dir.mktmpdir("renderers", Rails.root.join("tmp").tap(&:mkpath))) }
  let(:texts) { [*"a".."t"] }

  # Both versions have the same entry, so Rails takes them for one build.
  def bundle(version, sources)
    folder.join(version).tap(&:mkpath).join("server.mjs").write(sources.join("dist/node/server.js").read)
    folder.join(version, "entry.mjs").tap do |entry|
      entry.write(%(import { serve } from "./server.mjs"; serve({ Says: ({ text }) => text });))
    end
  end

  def shown
    erb = %(<% texts.each do |text| %><%= react_component "Says", { text: }, prerender: true %><% end %>)
    render_html(erb, texts:).element_children.map(&:text)
  end

  before do
    configure bundler: :app, server_bundle: bundle("old", ReleasedGem.sources)
    allow(ReactMount).to receive(:build).and_return(ReactMount::Build.for(Rails.application))
  end

  after do
    ReactMount::Prerender.reset
    folder.rmtree
  end

  it "work together as a child" do
    expect(Array.new(2) { shown }).to all eq texts
  end

  it "work together as a service, as one version takes the other's place" do
    port = free_port
    configure renderer_url: "http://127.0.0.1:#{port}"

    [bundle("new", PROJECT_ROOT), ReactMount.config.server_bundle, bundle("new", PROJECT_ROOT)].each do |entry|
      stop_servers
      eventually { expect { TCPSocket.new("127.0.0.1", port).close }.to raise_error(Errno::ECONNREFUSED) }
      start_server("node", entry, "--port", port, "--workers", 1, port:)

      expect(Array.new(2) { shown }).to all eq texts
    end
  end
end
