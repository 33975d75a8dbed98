# frozen_string_literal: true

require "open3"
require_relative "support/manual"

RSpec.describe "The manual's generated code", type: :system do
  manual = Manual.page("docs/generated-code.md")

  # An app with the page's files, in which the page's commands have run. It is in the checkout, so that packages resolve.
  before(:context) do
    @root = Pathname(Dir.mktmpdir("generated", Rails.root.join("tmp").tap(&:mkpath)))
    FileUtils.cp_r(FIXTURES.join("generated_code/."), @root)
    manual.examples("ruby", "yaml", "tsx").each do |example|
      @root.join(example.code[%r{\A(?://|#) (\S+)$}, 1]).tap { |path| path.dirname.mkpath }.write(example.code)
    end
    commands = manual.examples("sh").flat_map { |example| example.code.lines }.grep_v(/\A(bundle add|npm install) /)
    commands.each do |command|
      output, status = Open3.capture2e({ "RAILS_ENV" => "development" }, command.chomp, chdir: @root)
      raise output unless status.success?
    end
  end

  after(:context) { FileUtils.rm_rf([@root, Rails.root.join("tmp/specs", @root.basename)]) }

  before do
    use_components @root.join("app/javascript/components"), @root.basename.to_s
    configure check_props: :raise
    ReactMount.build.manifest
  end

  # Returns the prerendered HTML, once the browser has hydrated it.
  define_method(:show) do |heading, locale: :en|
    view = manual.section(heading).code("erb")
    html = nil
    define_page(:main) do
      @record = Record.new(id: 7, title: "Rent", amount: "-400.5")
      I18n.with_locale(locale) { html = render(inline: view, layout: true) }
    end
    visit "/pages/main"
    expect(page).to have_css "[data-react-status=mounted]"
    expect(page_errors).to be_empty
    Capybara.string(html)
  end

  it "links to a route, and publishes no other" do
    expect(show("Routes")).to have_link "Edit", href: "/records/7/edit?tab=notes"

    scripts = Network.requests.grep(/\.js\z/).map { |path| Net::HTTP.get(URI(page.server.base_url + path)) }
    expect(scripts.grep(/backstage/).size).to eq 0
  end

  it "translates into each request's locale" do
    allow(I18n).to receive(:enforce_available_locales!)

    expect(show("Translations", locale: :de)).to have_text "2 Nachrichten"
    expect(show("Translations")).to have_text "2 messages"
  end

  it "checks props against a serializer's type" do
    require "alba"
    stub_const("RecordResource", Alba.resource_class { attributes :id, :title, :amount })

    expect(show("Types from serializers")).to have_text "Rent: -400.5"
    expect { render_erb %(<%= react_component "Line", { record: { id: 7, amount: "1" } } %>) }.to raise_error(/record\.title/)
  end

  it "passes tsc, but for a route with no argument" do
    @root.join("app/javascript/wrong.ts").write(%(import { edit_record_path } from "./routes";\nedit_record_path();\n))
    output, = Open3.capture2e(PROJECT_ROOT.join("node_modules/.bin/tsc").to_s, chdir: @root)

    expect(output.lines.grep(/error/)).to match [start_with("app/javascript/wrong.ts(2,")]
  end
end
