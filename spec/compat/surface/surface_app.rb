# frozen_string_literal: true

require "open3"
require "tmpdir"

# A copy of spec/compat/surface/app. The compat layer changes Rails for good, so it only ever runs in other processes.
class SurfaceApp
  PACKAGES = %w[react react-dom @types prop-types create-react-class].freeze

  attr_reader :root

  def initialize
    @root = Pathname(Dir.mktmpdir("surface")).realpath
    FileUtils.cp_r("#{__dir__}/app/.", root)
    modules = root.join("node_modules").tap(&:mkpath)
    PACKAGES.each { |name| modules.join(name).make_symlink(PROJECT_ROOT.join("node_modules", name)) }
    modules.join("react-mount-rails").make_symlink(PROJECT_ROOT)
  end

  def write(path, text) = root.join(path).tap { |file| file.dirname.mkpath }.write(text)

  # Returns the output, and whether it ended well.
  def ruby(*arguments, env: {})
    env = { "RAILS_ENV" => "test", "BUNDLE_GEMFILE" => Bundler.default_gemfile.to_s, **env }
    output, status = Open3.capture2e(env, RbConfig.ruby, *arguments, chdir: root.to_s)
    [output.force_encoding(Encoding::UTF_8), status.success?]
  end

  def run(code, **options) = ruby("-r./config/environment", "-e", code, **options)

  # Runs each command line of `rails generate`, all in one boot.
  def generate(*lines)
    run(<<~RUBY).first
      require "rails/generators"
      Rails.application.load_generators
      #{lines.inspect}.map(&:split).each do |name, *arguments|
        Rails::Generators.invoke(name, arguments, destination_root: Rails.root)
      rescue SystemExit
        puts "refused"
      end
    RUBY
  end

  def read(path) = root.join(path).binread

  def destroy = FileUtils.rm_rf(root)
end
