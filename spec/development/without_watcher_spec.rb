# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "A development server that can have no watcher" do
  let(:app) { EditedApp.new }
  let(:counter) { "#{EditedApp::COMPONENTS}/Counter.tsx" }

  before do
    app.write counter, Editing::COUNTER.sub("Counter()", "Counter(_: { start?: number })")
    app.write "app/views/pages/home.html.erb", %(<%= react_component "Counter" %>)
  end

  after { app.destroy }

  def served_script = app.get(app.get("/pages/home").body[%r{/assets/react_mount/Counter-[^"]+\.js}] || "/none").body

  shared_examples "builds on request" do |cause|
    it "builds on request, checks props, and says why once" do
      app.start
      expect(served_script).to include("Clicks")
      app.edit counter, "Clicks", "Taps"
      expect(served_script).to include("Taps")

      app.edit "app/views/pages/home.html.erb", " %>", %(, start: "one" %>)
      expect(app.get("/pages/home").body).to include("PropTypeError")
      logs = [app.output, app.root.join("log/development.log").read(encoding: "UTF-8")]
      expect(logs.map { |log| log.scan(/Fast Refresh is off.*/) }).to all(match([cause]))
    end

    it "has a watch task that says so, and doesn't end the other processes of a Procfile" do
      task = app.rails("react_mount:watch")
      eventually(60) { expect(app.output).to match(cause) }

      expect(task).to be_alive
    end
  end

  context "on Windows" do
    before do
      app.write "config/initializers/windows.rb", <<~RUBY
        def Gem.win_platform? = true

        # Ruby on Windows takes new_pgroup in the place of pgroup, and passes on no descriptor above 2.
        windows = Module.new do
          %i[spawn exec popen].each do |name|
            define_method(name) do |*arguments, **options, &block|
              options = arguments.pop.merge(options) if arguments.size > 1 && arguments.last.is_a?(Hash)
              refused = options.keys.flatten.find { |key| key == :pgroup || (key.is_a?(Integer) && key > 2) }
              raise ArgumentError, "wrong exec option: \#{refused}" if refused

              super(*arguments, **options.except(:new_pgroup), &block)
            end
          end
        end
        [Object, Process.singleton_class, IO.singleton_class].each { |owner| owner.prepend(windows) }
      RUBY
    end

    include_examples "builds on request", /Windows/
  end

  context "with packages that were installed for Node 22.11, which leaves out oxc-transform" do
    before do
      package = app.root.join("node_modules/react-mount-rails").tap(&:unlink).tap(&:mkpath)
      FileUtils.cp_r(%w[js dist package.json].map { |name| PROJECT_ROOT.join(name) }, package)
      needed = JSON.parse(PROJECT_ROOT.join("package.json").read).fetch("dependencies").keys
      [*needed.map { |name| name[%r{[^/]+}] }, "@types"].uniq.difference(EditedApp::PACKAGES).each do |name|
        app.root.join("node_modules", name).make_symlink(PROJECT_ROOT.join("node_modules", name))
      end
    end

    include_examples "builds on request", /20\.19.*22\.12/
  end
end
