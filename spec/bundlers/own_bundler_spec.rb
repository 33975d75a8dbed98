# frozen_string_literal: true

require_relative "support/examples"

RSpec.describe "An app that bundles its components itself" do
  extend BundledApp::Group

  shared_examples "no build of ours" do
    include_examples "working islands"

    it "answers a conditional request, with no build of ours" do
      etag = app.get("/pages/cached")["etag"]

      expect(app.get("/pages/cached", "If-None-Match" => etag).code).to eq "304"
      expect(app.root.glob("{tmp/react_mount,.react_mount,public/assets/react_mount}")).to be_empty
    end
  end

  shared_examples "a server bundle" do |bundle|
    include_examples "prerendering"

    it "follows a new server bundle, in its renders and its ETags" do
      etag = app.get("/pages/cached")["etag"]
      app.get("/pages/prerendered")
      app.edit(bundle) { |script| "#{script}\nconsole.log('A new bundle');" }
      app.get("/pages/prerendered")

      expect(app.get("/pages/cached", "If-None-Match" => etag).code).to eq "200"
      eventually { expect(app.log).to include("A new bundle") }
    end
  end

  context "with esbuild and our plugin, in production" do
    bundled("esbuild", "production") do |app|
      app.install
      app.run("node", "esbuild.config.mjs")
      FileUtils.rm_rf(app.root.join("node_modules"))
      app.rails("assets:precompile")
    end

    it_behaves_like "no build of ours"
    it_behaves_like "a server bundle", "ssr/server.cjs"

    it "sets NODE_ENV, by which a bundle may choose React's build as it runs" do
      app.edit("ssr/server.cjs") { |script| "#{script}\nconsole.log('NODE_ENV is', process.env.NODE_ENV);" }
      app.get("/pages/prerendered")

      eventually { expect(app.log).to include("NODE_ENV is production") }
    end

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
      app.run("node", "node_modules/vite/bin/vite.js", "build", "--ssr", "app/javascript/server.js", "--outDir", "ssr")
    end

    it_behaves_like "no build of ours"
    it_behaves_like "a server bundle", "ssr/server.mjs"

    it "satisfies the doctor" do
      expect(app.rails("react_mount:doctor")).to include("No problems found")
    end
  end

  context "with webpack and require.context, in test" do
    bundled("webpack", "test") do |app|
      app.install("webpack", "webpack-cli", "esbuild-loader")
      app.run("node", "node_modules/webpack-cli/bin/cli.js", "--fail-on-warnings")
    end

    it_behaves_like "no build of ours"
    it_behaves_like "a server bundle", "ssr/server.cjs"
  end

  context "with an import map and no Node, in production" do
    bundled("importmap", "production") do |app|
      app.run("node", Packed::HOME.join("support/vendor-react.mjs"))
      FileUtils.cp(app.root.join("app/javascript/components/Choice.js"), app.root.join("app/javascript/islands"))
      app.env["PATH"] = Toolbox.scratch("empty").to_s
      app.rails("assets:precompile", "assets:clean")
    end

    it_behaves_like "no build of ours"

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
        .to raise_error(/skipped +Node.*ok +React.*\w+.html.erb prerenders.*Found 1 error\./m)
    end
  end
end
