# frozen_string_literal: true

require_relative "support/cards"

RSpec.describe "An app on the released gem, with a build and a warm cache", type: :system do
  include Cards

  let(:app) { DeployedApp.released }

  # Uses every island, and returns what tells a stored entry from a new one.
  def use_page
    app.serve do |url|
      html = fetch_page(url)
      visit url
      wait_for_islands
      %w[client prerendered cached fresh].each { |id| expect_card(id) }
      expect_card("static", interactive: false)
      yield url if block_given?
      visit "about:blank"
      serials_in(html).merge(digest: html.at("#digest").text)
    end
  end

  def serials_in(html)
    %i[fragment prerendered cached static fresh].to_h do |id|
      [id, html.at("##{id}[data-serial], ##{id} [data-serial]")&.[]("data-serial") || raise("#{id} was not prerendered")]
    end
  end

  def kept(before, after) = before.keys.select { |key| before[key] == after[key] }

  it "works after an upgrade, before and after the next precompile, and then with the new defaults" do
    app.precompile
    stored = use_page

    app.upgrade_gem
    expect(kept(stored, use_page)).to eq %i[fragment prerendered cached static digest]

    expect(app.rails("g", "react_mount:install")).to include(%(defaults = "0.2"))
    expect(app.root.join("config/initializers/react_mount.rb")).not_to exist
    app.precompile
    rebuilt = use_page { |url| expect(status_of("#{url}/assets/react_mount/.manifest.json")).to eq "200" }
    # `cache:` is keyed by the component's digest, which another version's build is free to change.
    expect(kept(stored, rebuilt)).to eq(%i[fragment prerendered]).or eq(%i[fragment prerendered cached static digest])

    app.use_defaults("0.2")
    app.precompile
    adopted = use_page { |url| expect(status_of("#{url}/assets/react_mount/.manifest.json")).to eq "404" }
    expect(kept(rebuilt, adopted)).to be_empty
    expect(app.root.glob("public/assets/react_mount/*.map")).to be_empty
    expect(app.read("public/assets/.manifest.json")).not_to include("components/")
  end

  it "serves the released build with the new defaults, before the next precompile" do
    app.precompile
    app.upgrade_gem
    app.use_defaults("0.2")

    use_page
  end
end
