# frozen_string_literal: true

require "net/http"
require_relative "toolbox"

# An app made by `rails new`, and driven through its own commands.
class GeneratedApp
  SKIPPED = %w[bundle active-record action-mailer action-mailbox action-text active-storage action-cable jbuilder
               bootsnap system-test dev-gems rubocop brakeman bundler-audit ci kamal solid thruster].freeze
  PRODUCTION = { "RAILS_ENV" => "production", "SECRET_KEY_BASE" => "only for a test",
                 "RAILS_SERVE_STATIC_FILES" => "1" }.freeze

  attr_reader :root

  def initialize(root, env)
    @root = root
    @env = env
  end

  def self.create(*flags, env: {})
    root = Toolbox.scratch("Café apps").join("shop")
    Toolbox.run("bundle", "exec", "rails", "new", root, "--no-rc", *SKIPPED.map { |part| "--skip-#{part}" }, *flags,
                chdir: root.dirname, env: { "BUNDLE_GEMFILE" => Bundler.default_gemfile.to_s, **env })
    new(root, { "GEM_HOME" => Toolbox.scratch("gems").to_s, "GEM_PATH" => Toolbox.gem_path, **env })
  end

  def run(*command, env: {}) = Toolbox.run(*command, env: @env.merge(env), chdir: root)

  def rails(*arguments, env: {}) = run(RbConfig.ruby, "bin/rails", *arguments, env:)

  def read(path) = root.join(path).read(encoding: "UTF-8")

  def write(path, text) = root.join(path).tap { |file| file.dirname.mkpath }.write(text)

  def edit(path) = write(path, yield(read(path)))

  def add_gem(source = {})
    edit("Gemfile") { |text| "#{text.gsub(/^ *gem "(debug|web-console)".*/, "")}gem \"react_mount\", #{source}\n" }
    run("bundle", "install", "--local")
  end

  def add_page(erb)
    write("app/controllers/home_controller.rb", "class HomeController < ApplicationController; end\n")
    write("app/views/home/index.html.erb", erb)
    write("config/routes.rb", %(Rails.application.routes.draw { root "home#index" }\n))
    edit("config/environments/production.rb") { |text| text.gsub(/^ *config\.(force|assume)_ssl = true/, "") }
  end

  def commit
    run("git", "add", "--all")
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false",
        "commit", "--allow-empty", "--no-verify", "--message", "Save")
  end

  # A teammate's checkout.
  def checkout
    copy = Toolbox.scratch("elsewhere").join("checkout")
    run("git", "clone", root, copy)
    self.class.new(copy, @env)
  end

  # Yields the URL of a running server.
  def serve(env: {})
    port = TCPServer.open("127.0.0.1", 0) { |server| server.addr[1] }
    log = root.join("log/server.log")
    pid = spawn(Toolbox.shell_env.merge(@env, env), RbConfig.ruby, "bin/rails", "server", "-b", "127.0.0.1",
                "-p", port.to_s, chdir: root.to_s, unsetenv_others: true, in: File::NULL, %i[out err] => log.to_s)
    server = Process.detach(pid)
    wait_for(port, server, log)
    yield "http://127.0.0.1:#{port}"
  ensure
    Process.kill(:TERM, pid) && server.join if server&.alive?
  end

  private

  def wait_for(port, server, log)
    Timeout.timeout(90) do
      TCPSocket.open("127.0.0.1", port).close
    rescue Errno::ECONNREFUSED
      server.join(0.05) ? raise("The server stopped:\n#{log.read}") : retry
    end
  end
end
