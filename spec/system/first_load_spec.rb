# frozen_string_literal: true

RSpec.describe "The first load" do
  def fetched(name) = Network.requests.grep(%r{/react_mount/#{name}-})

  describe "of an island that the helper wrote" do
    {
      "in the view" => %(<%= react_component "Specs/Table" %>),
      "with a dotted name" => %(<%= react_component "Specs.Table" %>),
      "that waits" => %(<%= react_component "Specs/Table", {}, load: :idle %>),
      "beside a registration of other names" =>
        %(<script>ReactMount.register({ Other: () => null })</script><%= react_component "Specs/Table" %>)
    }.each do |where, erb|
      it "needs no catalog #{where}" do
        visit_page erb

        expect(page).to have_text "the table"
        expect(fetched("catalog")).to be_empty
      end
    end

    it "needs no catalog in a frame" do
      define_page :frame, %(<turbo-frame id="it"><%= react_component "Specs/Styled" %></turbo-frame>)
      visit_page %(<turbo-frame id="it" src="/pages/frame"></turbo-frame>), with: %w[turbo]

      expect(page).to have_css "p", text: "styled", style: { color: "rgb(200, 0, 0)" }
      expect(fetched("catalog")).to be_empty
    end

    it "mounts the component that a script names in its place" do
      visit_page %(<%= react_component "Specs/Table", {}, id: "it" %>)
      expect(page).to have_text "the table"
      run_js %(it.dataset.reactClass = "Counter")

      expect(page).to have_button "Count: 0"
    end

    it "loads no script from outside the build's folder" do
      html = render_erb(%(<%= react_component "Specs/Table" %>)).sub(/\S+\.js\|/, "/libraries/jquery|")
      visit_page html

      expect(page).to have_text "the table"
      expect(Network.requests).not_to include "/libraries/jquery"
    end
  end

  describe "of a page with no island" do
    let(:early) { %(<script type="module">ReactMount.mount(it, "Specs/Table")</script>) }

    def entry_tag(path = "/pages/main", **headers)
      Nokogiri::HTML5(Rack::MockRequest.new(Rails.application).get(path, headers).body).at("script[src*='/react_mount-']")
    end

    it "paints before our script has come, and runs that ahead of the modules that come before it" do
      module_tag = early
      define_page :main do
        render html: <<~HTML.html_safe
          <!DOCTYPE html><!-- <head> --><html lang="en"><head>#{module_tag}#{helpers.react_mount_tags}</head>
          <body><p>Plain</p><div id="it"></div></body></html>
        HTML
      end
      define_page(:start) { render html: "Start" }
      visit "/pages/start"
      entry = Network.hold(%r{/react_mount-})
      run_js %(location.href = "/pages/main")
      eventually { expect(js("window.it && performance.getEntriesByName('first-contentful-paint').length")).to eq 1 }

      entry.close
      expect(page).to have_text "the table"
    end

    it "goes on to a page with an island, and back, with no reload and no second run of the script" do
      define_page :other, %(<%= react_component "Specs/Table" %><a href="/pages/main">Back</a>), with: %w[turbo]
      visit_page %(<a href="/pages/other">On</a>), with: %w[turbo]
      run_js "window.same = true"
      click_on "On"
      expect(page).to have_text "the table"
      click_on "Back"

      expect(page).to have_link "On"
      expect([js("window.same"), fetched("react_mount").size]).to eq [true, 1]
    end

    {
      %(<script>ReactMount.start()</script>) => nil, %(<script src="/a.js"></script>) => nil,
      %(<script src="/a.js" async></script>) => nil, %(<script type="module" src="/a.js" async></script>) => nil,
      %(<script defer>ReactMount.start()</script>) => nil, %(<SCRIPT SRC="/a.js"></SCRIPT>) => nil,
      %(<script>console.log(1)</script>) => "", %(<script src="/a.js" defer></script>) => "",
      %(<script type="application/ld+json">"ReactMount"</script>) => ""
    }.each do |script, defer|
      it "#{defer ? "defers the script" : "keeps the script blocking"} before #{script}" do
        define_page :main, script

        expect(entry_tag["defer"]).to eq defer
      end
    end

    it "keeps the script blocking before an inline one that can call a library" do
      define_page :main, "<script>setUp()</script>", with: %w[jquery]

      expect(entry_tag["defer"]).to be_nil
    end

    it "keeps it blocking for an island that only the response shows, and on the first defaults" do
      define_page :stored, render_erb(%(<%= react_component "Counter", {}, prerender: true %>))
      define_page :main, "Plain"
      expect([entry_tag["defer"], entry_tag("/pages/stored")["defer"]]).to eq ["", nil]

      configure defaults: "0.1"
      expect(entry_tag.attributes.keys).to eq %w[src crossorigin data-turbo-track data-turbolinks-track]
    end
  end
end
