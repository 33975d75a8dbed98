# frozen_string_literal: true

RSpec.describe "Unusual components" do
  before do
    use_components File.join(__dir__, "components"), "hardening"
    configure prerender_timeout: 20
  end

  it "logs the first thousand lines of a render that prints far more" do
    log = logged { expect(prerendered("Unruly.Chatters").text).to eq "said" }

    expect(log.scan(/line (\d+)/).flatten).to eq (0...1000).map(&:to_s)
  end

  it "kills a render that takes twice the memory limit outside the heap, before its deadline" do
    configure renderer_memory_limit: 128

    expect { prerendered("Unruly.HoardsBuffers") }.to raise_error(ReactMount::RendererError, /SIGKILL.*memory_limit/)
  end

  describe "in Chromium", type: :system do
    it "prerenders suspended images in view transitions in place, with no script, and hydrates them" do
      ReactMount::Prerender.reset
      html = prerendered("Gallery")

      expect(html.css("div > img, tbody > tr > td > img").pluck("alt")).to eq %w[outer inner cell]
      expect(html.to_html).not_to include "waiting", "<script", "<template"

      visit_page %(<%= react_component "Gallery", {}, prerender: true %>)
      wait_for_islands
      eventually { expect(first("button").click.text).not_to eq "Likes: 0" }
      expect(page_errors).to be_empty
    end

    it "loads the fonts and images of a stylesheet, and its source map, from an asset_host" do
      host = "http://localhost:#{Capybara.current_session.server.port}"
      define_page(:main) do
        config.asset_host = host
        render react_component: "Lettered"
      end
      visit "/pages/main"

      eventually do
        expect(js("performance.getEntriesByType('resource').map((file) => [file.name, file.responseStatus])"))
          .to include([/\A#{host}.*woff2\z/, 200], [/\A#{host}.*svg\z/, anything])
      end
      stylesheet = URI(find("link[href*=Lettered][rel=stylesheet]", visible: :all)[:href])
      map = stylesheet + Net::HTTP.get(stylesheet)[/sourceMappingURL=(\S+)/, 1]
      expect(JSON.parse(Net::HTTP.get(map))["sources"]).to include(/lettered.css/)
    end
  end
end
