# frozen_string_literal: true

require "tmpdir"

# A folder of components with a build of its own, which stands in for the dummy app's.
class TypedApp
  attr_reader :root, :build

  def initialize
    # Inside the project, whose packages it uses.
    @root = Pathname(Dir.mktmpdir("typed café ", PROJECT_ROOT.join("tmp").tap(&:mkpath)))
    @root.join("node_modules").tap(&:mkpath).join("react-mount-rails").make_symlink(PROJECT_ROOT)
    @build = ReactMount::Build::Live.new(@root, "/assets/react_mount", @root.join("tmp/react_mount/test"))
  end

  def write(path, text) = root.join(path).tap { |file| file.dirname.mkpath }.write(text)

  def component(name, text) = write("app/javascript/components/#{name}", text)

  def cache = root.join("tmp/react_mount/test/prop_schemas.jsonl")

  def extractions = cache.readlines(encoding: "UTF-8").map { |line| JSON.parse(line).fetch("components").keys }

  def remove
    ReactMount::PropCheck.reset
    FileUtils.rm_rf(root)
  end
end

RSpec.shared_context "with a typed app" do
  before do
    configure(component_paths: ["app/javascript/components"])
    allow(ReactMount).to receive(:build).and_return(typed_app.build)
  end

  def send_props(name, props, options = {})
    PagesController.new.view_context.react_component(name, props, options)
  end

  # The error, or else the warnings, or else nil.
  def verdict(&)
    logged(&).gsub(/^.*\[react_mount\] /, "").gsub(/^Built .*\n/, "").strip.presence
  rescue ReactMount::PropTypeError, ActionView::Template::Error => e
    [e, e.cause].any?(ReactMount::PropTypeError) ? e.message : raise
  end

  def verdict_on(...) = verdict { send_props(...) }
end

RSpec.shared_context "with the typed fixtures" do
  include_context "with a typed app"

  attr_reader :typed_app

  before(:context) do
    @typed_app = TypedApp.new
    FileUtils.cp_r(FIXTURES.join("typed"), @typed_app.root.join("app/javascript").tap(&:mkpath).join("components"))
  end

  after(:context) { @typed_app.remove }
end
