# frozen_string_literal: true

require_relative "support/both_gems"

RSpec.describe "An app with react-manifest-rails' ux/ layout", type: :system do
  extend BothGems

  shared_examples "the back office" do
    def loaded = %w[Button MainMenu UsersIndex OrdersIndex AdminDashboard LegacyPage].select { js("#{_1.inspect} in window") }

    it "prerenders and hydrates a controller's component, with shared components and hooks" do
      expect(served("/users")).to have_css("h1", text: "2 users")

      open_page "/users"
      expect(page).to have_text("Menu of users")
      eventually { expect(js("Object.keys(document.querySelector('button')).join()")).to include("__reactFiber") }
      click_button "Show names"
      expect(page).to have_text("Ada and Grace")
      expect(errors).to be_empty
    end

    it "gives a page the shared code, the always-included bundle and its own" do
      open_page "/orders"

      expect(page).to have_text("3 orders").and have_text("Menu of orders")
      expect(loaded).to eq %w[Button MainMenu OrdersIndex]
    end

    it "gives a nested controller its namespace's bundle" do
      open_page "/admin/reports"

      expect(page).to have_button("Run reports")
      expect(loaded).to eq %w[Button MainMenu AdminDashboard]
    end

    it "has no bundle for a controller with no folder, or an ignored one" do
      { "/" => "Menu of home", "/legacy" => "Menu of legacy" }.each do |path, menu|
        open_page path
        expect(page).to have_text(menu)
        expect(loaded).to eq %w[Button MainMenu]
      end
    end

    it "passes react_bundle_tag's options to its scripts" do
      scripts = served("/").all("head script[defer][data-role=bundle]", visible: :all)

      expect(scripts.map { |script| script[:src][/ux_[a-z]+(?=-)/] }).to eq %w[ux_shared ux_main]
    end
  end

  on_both_gems "ux", "the back office",
               environment: "production",
               changes: %w[app/assets/config/manifest.js app/views/layouts/application.html.haml
                           config/application.rb config/initializers/react_manifest.rb]
end
