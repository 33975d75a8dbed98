# frozen_string_literal: true

require_relative "../../development/support/edited_app"

# A Sprockets app whose components are scripts, with the ux/ layout beside them.
class ScriptedApp < EditedApp
  SCRIPTS = "app/assets/javascripts"

  class << self
    def development = @development ||= new.start

    def session = @session ||= Capybara::Session.new(:chromium)

    def finish = @development&.destroy
  end

  def initialize
    super
    FileUtils.rm_rf(%w[app config/importmap.rb].map { |path| root.join(path) })
    FileUtils.cp_r("#{__dir__}/app/.", root)
    root.join("node_modules/prop-types").make_symlink(PROJECT_ROOT.join("node_modules/prop-types"))
  end

  # Returns the page's path.
  def view(erb, under: "pages", **query)
    name = "page_#{Digest::SHA256.hexdigest(erb)[0, 8]}"
    write("app/views/pages/#{name}.html.erb", erb)
    "/#{under}/#{name}?#{query.to_query}"
  end
end

RSpec.shared_context "with a scripted app" do
  def app = ScriptedApp.development

  def page = ScriptedApp.session

  def open_view(...) = page.visit(app.url(app.view(...)))

  def html_of(...)
    response = app.get(app.view(...))
    expect(response.code).to eq("200"), response.body[%r{<div class="message">.*?</div>}m] || response.body
    Capybara.string(response.body)
  end

  def errors = js("errors")

  def script(path, text) = app.write("#{ScriptedApp::SCRIPTS}/#{path}", text)

  def remove_script(path) = FileUtils.rm_rf(app.root.join(ScriptedApp::SCRIPTS, path))

  after { page.visit("about:blank") }
end

RSpec.configure { |config| config.after(:suite) { ScriptedApp.finish } }
