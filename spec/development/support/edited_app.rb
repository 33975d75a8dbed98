# frozen_string_literal: true

require "net/http"
require "tmpdir"

# A copy of spec/development/app in a temporary folder, whose files the specs edit and whose processes they start.
class EditedApp
  TEMPLATE = Pathname(__dir__).join("../app")
  PACKAGES = %w[react react-dom @emotion @mui @reduxjs @babel babel-plugin-react-compiler sass].freeze
  COMPONENTS = "app/javascript/components"

  attr_reader :root, :port, :server

  def initialize
    @folder = Pathname(Dir.mktmpdir).realpath
    @root = @folder.join("my café")
    @port = Ports.free
    @processes = []
    @written = []
    FileUtils.cp_r(TEMPLATE, root)
    modules = root.join("node_modules").tap(&:mkpath)
    PACKAGES.each { |name| modules.join(name).make_symlink(PROJECT_ROOT.join("node_modules", name)) }
    modules.join("react-mount-rails").make_symlink(PROJECT_ROOT)
  end

  def url(path) = "http://127.0.0.1:#{port}#{path}"

  def get(path, headers = {})
    Net::HTTP.start("127.0.0.1", port, nil) { |http| http.get(path, headers) }
             .tap { |response| response.body&.force_encoding(Encoding::UTF_8) }
  end

  def write(path, text)
    @written << path
    root.join(path).tap { |file| file.dirname.mkpath }.write(text)
  end

  def edit(path, from, to)
    text = root.join(path).read(encoding: Encoding::UTF_8)
    raise ArgumentError, "#{path} has no #{from.inspect}" unless text.include?(from)

    write(path, text.sub(from) { to })
  end

  # Undoes the edits.
  def reset
    FileUtils.rm_rf(root.join("app/javascript").glob("*"))
    @written.uniq.each do |path|
      TEMPLATE.join(path).exist? ? FileUtils.cp(TEMPLATE.join(path), root.join(path)) : FileUtils.rm_f(root.join(path))
    end
    @written.clear
  end

  # Starts bin/rails with its stdin closed, as a process manager or Docker does.
  def rails(*arguments, env: {})
    env = { "RAILS_ENV" => "development", "BUNDLE_GEMFILE" => Bundler.default_gemfile.to_s, **env }
    options = { chdir: root, in: File::NULL, %i[out err] => [@folder.join("output").to_s, "a"] }
    Process.detach(spawn(env, RbConfig.ruby, "bin/rails", *arguments, **options)).tap { |process| @processes << process }
  end

  def output = @folder.join("output").read(encoding: Encoding::UTF_8)

  def start(env: {})
    @server = rails("server", "-b", "127.0.0.1", "-p", port.to_s, env: { "PUMA_MAX_THREADS" => "2", **env })
    sleep 0.05 until listening? || !server.alive?
    server.alive? ? self : raise("The server did not start:\n#{output}")
  end

  def stop(process = server, signal: :TERM) = Servers.stop(process, signal)

  def watcher_address
    path = root.join("tmp/react_mount/watched/watcher.json")
    JSON.parse(path.read) if path.exist?
  end

  def watcher_pid = watcher_address&.fetch("pid")

  def destroy
    @processes.each { |process| stop(process) }
    FileUtils.rm_rf(@folder)
  end

  private

  def listening?
    TCPSocket.open("127.0.0.1", port) { true }
  rescue Errno::ECONNREFUSED
    false
  end
end
