# frozen_string_literal: true

require_relative "support/bundled_app"

RSpec.describe "An app that bundles its components itself" do
  shared_examples "working islands" do
    it "mounts an island with its block, and keeps its state when a stream brings props" do
      open_page "home"
      page.click_button "Clicks: 0"
      page.click_button "Stream"

      expect(page).to have_css("[lang=en] > button", text: "Streamed: 1")
      expect(js("errors")).to be_empty
    end

    it "finds folders, named exports and what _app registers, with new context after a Turbo visit" do
      open_page "home"
      expect(page).to have_button("Clicks: 0")
      page.click_link "Records"

      expect(page).to have_text("A table of 2 rows\nA named export\nRegistered in _app")
      expect(page).to have_css("[lang=fr]", count: 3)
      expect([reloaded?, js("errors")]).to eq [false, []]
    end

    it "takes no test or private file for a component, and mounts the other islands" do
      open_page "private"

      expect(page).to have_button("Count: 0").and have_css("[data-react-status=failed]", count: 3, visible: :all)
      expect(js("errors")).to all(include("is not a component"))
    end

    it "answers a conditional request, with no build of ours" do
      etag = app.get("/pages/cached")["etag"]

      expect(app.get("/pages/cached", "If-None-Match" => etag).code).to eq "304"
      expect(app.root.glob("{tmp/react_mount,.react_mount,public/assets/react_mount}")).to be_empty
    end
  end

  shared_examples "prerendering" do |bundle|
    it "prerenders with _app, _server and the block, and hydrates that HTML" do
      expect(app.html("/pages/prerendered").at("body").text.squish)
        .to include("Clicks: 0A block", "mark { color: rgb(1, 2, 3) }Registered in _app")

      open_page "prerendered"
      expect(page).to have_css("[data-react-status=mounted]", count: 2)
      page.click_button "Clicks: 0"
      expect(page).to have_button("Clicks: 1")
      expect([js("sent.isConnected"), js("errors")]).to eq [true, []]
    end

    it "follows a new server bundle, in its renders and its ETags" do
      etag = app.get("/pages/cached")["etag"]
      app.get("/pages/prerendered")
      app.edit(bundle) { |script| "#{script}\nconsole.log('A new bundle');" }
      app.get("/pages/prerendered")

      expect(app.get("/pages/cached", "If-None-Match" => etag).code).to eq "200"
      eventually { expect(app.log).to include("A new bundle") }
    end
  end

  def self.bundled(name, environment, &prepare)
    include_context "with a bundled app"
    before(:context) { (@app = BundledApp.new(name, environment)).tap(&prepare).start }
  end

  context "with esbuild and our plugin, in production" do
    bundled("esbuild", "production") do |app|
      app.install
      app.run("node", "esbuild.config.mjs")
      FileUtils.rm_rf(app.root.join("node_modules"))
      app.rails("assets:precompile")
    end

    it_behaves_like "working islands"
    it_behaves_like "prerendering", "ssr/server.cjs"

    it "runs its server bundle as the renderer service" do
      port = free_port
      start_server("node", app.root.join("ssr/server.cjs"), "--port=#{port}", "--workers=1", port:)
      configure bundler: :app, server_bundle: app.root.join("ssr/server.cjs"), renderer_url: "http://127.0.0.1:#{port}"
      allow(ReactMount).to receive(:build).and_return(ReactMount::Build.for(Rails.application))

      expect(prerendered("Records/Table", { rows: 5 }).at("p").text).to eq "A table of 5 rows"
    end
  end

  context "with Vite and import.meta.glob, in development" do
    bundled("vite", "development") do |app|
      app.install("vite")
      app.run("node", "node_modules/vite/bin/vite.js", "build")
      app.run("node", "node_modules/vite/bin/vite.js", "build", "--ssr", "app/javascript/server.js")
    end

    it_behaves_like "working islands"
    it_behaves_like "prerendering", "ssr/server.mjs"

    it "satisfies the doctor" do
      expect(app.rails("react_mount:doctor")).to include("No problems found")
    end
  end

  context "with webpack and require.context, in test" do
    bundled("webpack", "test") do |app|
      app.install("webpack", "webpack-cli", "esbuild-loader")
      app.run("node", "node_modules/webpack-cli/bin/cli.js", "--fail-on-warnings")
    end

    it_behaves_like "working islands"
    it_behaves_like "prerendering", "ssr/server.cjs"
  end

  context "with an import map and no Node, in production" do
    bundled("importmap", "production") do |app|
      app.run("node", Packed::HOME.join("support/vendor-react.mjs"))
      app.env["PATH"] = Toolbox.scratch("empty").to_s
      app.rails("assets:precompile", "assets:clean")
    end

    it_behaves_like "working islands"

    it "downloads neither React nor a component for a page with no island" do
      open_page "cached"
      eventually { expect(js("typeof ReactMount")).to eq "object" }

      expect(js("performance.getEntriesByType('resource').map(({ name }) => name)").map { _1[%r{([^/]+)-\h+\.js}, 1] })
        .to contain_exactly("application", "react-mount", "react-mount-importmap", "turbo.min")
    end

    it "leaves a prerendered island to the browser, and logs what is missing" do
      open_page "prerendered"

      expect(page).to have_button("Clicks: 0")
      expect(app.log).to include("set config.react_mount.server_bundle")
    end

    it "is told by the doctor that only its prerendering can't work" do
      expect { app.rails("react_mount:doctor") }
        .to raise_error(/skipped +Node.*ok +React.*prerendered.html.erb prerenders.*Found 1 error\./m)
    end
  end
end
