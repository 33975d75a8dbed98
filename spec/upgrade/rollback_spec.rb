# frozen_string_literal: true

%w[cards capistrano kamal].each { |name| require_relative "support/#{name}" }

RSpec.describe "A rollback", type: :system do
  include Cards

  before(:context) do
    @released = DeployedApp.released
    @upgraded = DeployedApp.released.tap(&:upgrade_gem).tap { |app| app.rails("g", "react_mount:install") }
  end

  def deploy(name, defaults: nil)
    source = defaults ? @upgraded.tap { |app| app.use_defaults(defaults) } : @released
    source.label(name)
    host.deploy(name, source)
  end

  # Returns the path of the component's script.
  def expect_release(name)
    host.serve do |url|
      html = fetch_page("#{url}/plain")
      expect(html.at("#fresh button").text).to eq "#{name}: 0"
      visit "#{url}/plain"
      wait_for_islands
      expect_card("fresh", label: name)
      yield url if block_given?
      visit "about:blank"
      html.at("link[href*='/Card-'][href$='.js']")[:href]
    end
  end

  [Capistrano, Kamal].each do |layout|
    context "with #{layout}'s folders" do
      let(:host) { layout.new }

      it "serves its own build, on the released gem and with either defaults" do
        deploy "One"
        script = expect_release("One")
        deploy "Two", defaults: "0.2"
        expect_release("Two") do |url|
          paths = [script, "#{script}.map", "/assets/react_mount/.manifest.json"]
          expect(paths.map { |path| status_of(url + path) }).to eq %w[200 404 404]
        end
        host.switch_to "One"
        expect_release "One"

        %w[Three Four].each { |name| deploy name, defaults: "0.1" }
        %w[Three Two].each { |name| host.switch_to(name).then { expect_release(name) } }
      end
    end
  end
end
