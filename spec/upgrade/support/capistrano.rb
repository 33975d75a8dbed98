# frozen_string_literal: true

# A server as Capistrano lays it out. Each release precompiles into folders that all of them share.
class Capistrano
  LINKED = %w[public/assets tmp/cache].freeze

  def initialize
    @home = Toolbox.scratch("shop")
    @releases = {}
  end

  def deploy(name, source)
    release = @releases[name] = source.copy(@home.join("releases", name))
    LINKED.each do |path|
      FileUtils.rm_rf(release.root.join(path))
      release.root.join(path).make_symlink(@home.join("shared", path).tap(&:mkpath))
    end
    release.precompile
    release.rails("assets:clean", env: GeneratedApp::PRODUCTION)
    switch_to(name)
  end

  def switch_to(name)
    link = @home.join("current")
    FileUtils.rm_f(link)
    link.make_symlink(@releases.fetch(name).root)
    @current = DeployedApp.new(link, @releases.fetch(name).env)
  end

  def serve(&) = @current.serve(&)
end
