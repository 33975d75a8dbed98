# frozen_string_literal: true

module ReactMount
  # Where a build's files are, and how they are made. Development and test use Build::Live, all else Build::Precompiled.
  # A development server uses Build::Watched.
  class Build
    extend ActiveSupport::Autoload

    autoload :Compiler
    autoload :History
    autoload :Live
    autoload :Precompiled
    autoload :Watched

    #: (untyped) -> Build
    def self.for(app)
      return precompiled(app) unless Rails.env.development? || Rails.env.test?

      Live.new(app.root, url_prefix(app), app.root.join("tmp/react_mount", Rails.env))
    end

    #: (untyped) -> Watched
    def self.watched(app) = Watched.new(app.root, url_prefix(app), app.root.join("tmp/react_mount/watched"))

    #: (untyped) -> Precompiled
    def self.precompiled(app) = Precompiled.new(app.root, url_prefix(app), Pathname(app.paths["public"].first))

    #: (untyped) -> String
    def self.url_prefix(app)
      assets = app.config.assets.prefix if app.config.respond_to?(:assets)
      File.join("/", assets || "assets", "react_mount")
    end
    private_class_method :url_prefix

    attr_reader :root, :browser_directory, :server_directory, :manifest_path #: Pathname
    attr_reader :url_prefix, :mode #: String

    # @rbs!
    #   def manifest: () -> Manifest
    #   def digest: () -> String?

    # What a page needs in its head to follow edits. Nothing, unless a watcher makes this build.
    #: (Page, untyped) -> String?
    def development_tags(_page, _request) = nil

    # Builds now, and returns what the build printed.
    #: () -> String
    def compile
      Compiler.new(root).run("build", settings).tap { history.record(Manifest.read(manifest_path)) }
    end

    # Deletes the files of old builds. It keeps this one, `keep` before it, and any from the last `age` seconds.
    #: (?keep: Integer, ?age: Integer) -> void
    def clean(keep: 2, age: 3600)
      history.clean(keep:, age:, current: Manifest.read(manifest_path)) if manifest_path.exist?
    end

    #: () -> void
    def clobber
      FileUtils.rm_rf([browser_directory, server_directory, manifest_path])
    end

    # js/build/settings.ts describes these.
    #: () -> Hash[Symbol, untyped]
    def settings
      { root: root.to_s, mode:, componentPaths: component_paths, manifestPath: relative(manifest_path),
        browserDirectory: relative(browser_directory), serverDirectory: relative(server_directory),
        sizeWarning: ReactMount.config.size_warning }
    end

    private

    #: () -> History
    def history = History.new("browser" => browser_directory, "server" => server_directory)

    #: () -> Array[String]
    def component_paths = ReactMount.config.component_paths.map { |path| relative(root.join(path)) }

    #: (Pathname) -> String
    def relative(path) = path.relative_path_from(root).to_s
  end
end
