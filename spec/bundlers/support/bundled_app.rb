# frozen_string_literal: true

require "net/http"
require_relative "packed"

# One of spec/bundlers/apps, laid over the shared app in a temporary folder. It runs on the packed gem and package.
class BundledApp
  APPS = Packed::HOME.join("apps")
  REACT = %w[react react-dom].to_h { |name| [name, PROJECT_ROOT.join("node_modules", name)] }.freeze

  module Group
    # Gives the group's examples a running app. The block builds it.
    def bundled(name, environment, &prepare)
      include_context "with a bundled app"
      before(:context) { (@app = BundledApp.new(name, environment)).tap(&prepare).start }
    end
  end

  attr_reader :root, :env

  def initialize(name, environment)
    @root = Toolbox.scratch("my café")
    @env = { "RAILS_ENV" => environment, "RUBYLIB" => Packed.load_path }
    FileUtils.cp_r(["#{APPS}/shared/.", "#{APPS}/#{name}/."], root)
  end

  def install(*tools, packages: REACT)
    Packed.install(root, tools.to_h { |name| [name, Packed.tools.join(name)] }.merge(packages))
  end

  def run(*command) = Toolbox.run(*command, env:, chdir: root)

  def rails(*arguments) = run(RbConfig.ruby, "bin/rails", *arguments)

  def edit(path) = root.join(path).then { |file| file.write(yield(file.read(encoding: "UTF-8"))) }

  def url(path) = "http://127.0.0.1:#{@port}#{path}"

  def get(path, headers = {}) = Net::HTTP.start("127.0.0.1", @port, nil) { |http| http.get(path, headers) }

  def html(path) = Nokogiri::HTML5(get(path).body)

  def log = root.join("server.log").read(encoding: "UTF-8")

  def start
    @port = Ports.free
    pid = spawn(Toolbox.shell_env.merge(env), RbConfig.ruby, "bin/rails", "server", "-b", "127.0.0.1", "-p", @port.to_s,
                chdir: root, unsetenv_others: true, in: File::NULL, %i[out err] => root.join("server.log").to_s)
    @server = Process.detach(pid)
    Timeout.timeout(90) { @server.join(0.05) && raise("The server stopped:\n#{log}") until listening? }
  end

  def stop
    Servers.stop(@server) if @server
  end

  private

  def listening?
    TCPSocket.open("127.0.0.1", @port) { true }
  rescue Errno::ECONNREFUSED
    false
  end
end

RSpec.shared_context "with a bundled app" do
  include Capybara::RSpecMatchers

  attr_reader :app

  def page = Capybara.using_driver(:chromium) { Capybara.current_session }

  def open_page(name)
    page.visit(app.url("/pages/#{name}"))
    run_js("window.marked = true")
  end

  def reloaded? = !js("window.marked")

  after do |example|
    warn "The page:\n#{page.text.first(1000)}\n#{js("window.errors")}\n#{app.log.last(1500)}" if example.exception
    page.reset!
  end

  after(:context) { @app&.stop }
end
