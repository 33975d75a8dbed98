# frozen_string_literal: true

RSpec.describe "The environment's variables, in a prerendered component" do
  let(:variables) do
    { "PAYMENT_SECRET" => "hush", "NODE_AUTH_TOKEN" => "hush", "MISE_GITHUB_TOKEN" => "hush", "REACT_MOUNT_RENDERER_SECRET" => "hush",
      "PUBLIC_SITE" => "shop", "VITE_THEME" => "dark", "SEARCH_URL" => "listed" }
  end

  around do |example|
    ENV.update(variables)
    example.run
  ensure
    variables.each_key { |name| ENV.delete(name) }
    ReactMount::Prerender.reset
  end

  before do
    use_scratch_components("Env.jsx" => <<~JS)
      const atImport = JSON.stringify(globalThis.process.env);
      export default () => atImport;
      export const Inherited = () => process.getBuiltinModule("fs").readFileSync("/proc/self/environ", "utf8");
    JS
    configure renderer_env: %w[SEARCH_URL]
  end

  def seen = JSON.parse(prerendered("Env").text).slice(*variables.keys, "HOME", "RAILS_ENV")

  it "are the public ones and those that the app lists" do
    expect(seen).to eq variables.slice("PUBLIC_SITE", "VITE_THEME", "SEARCH_URL")
  end

  it "never reach Node at all, where an app's own bundle could read them as it loads", if: File.exist?("/proc/self") do
    expect(prerendered("Env.Inherited").text).to include("PUBLIC_SITE").and(satisfy { |text| text.exclude?("PAYMENT_SECRET") })
  end

  it "are the same in the service, which was started with all of them" do
    port = free_port
    start_server("node", ReactMount.build.tap(&:manifest).server_directory.join("renderer.mjs"), "--port", port, "--workers", 1, port:)
    configure renderer_url: "http://127.0.0.1:#{port}", renderer_secret: "hush"

    expect(seen).to eq variables.slice("PUBLIC_SITE", "VITE_THEME", "SEARCH_URL")
  end

  it "have the build's public values, as the browser does, whatever the renderer is started with" do
    port = free_port
    script = ReactMount.build.tap(&:manifest).server_directory.join("renderer.mjs")
    start_server("node", script, "--port", port, "--workers", 1, port:, env: { "PUBLIC_SITE" => nil, "VITE_THEME" => "light" })
    configure renderer_url: "http://127.0.0.1:#{port}", renderer_secret: "hush"

    expect(seen).to include("PUBLIC_SITE" => "shop", "VITE_THEME" => "dark")
  end

  it "are all of Rails', without the new defaults" do
    configure defaults: "0.1"

    expect(seen).to include variables
  end
end
