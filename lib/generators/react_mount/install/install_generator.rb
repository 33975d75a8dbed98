# frozen_string_literal: true

require "rails/generators"
%w[text_file tarball node package_json yarn_settings layout erb_layout indented_layout views dockerfile]
  .each { |name| require "react_mount/install/#{name}" }

module ReactMount
  module Generators
    # Each step adds only what is missing, so the same command installs and upgrades.
    class InstallGenerator < Rails::Generators::Base
      source_root "#{__dir__}/templates"
      class_option :skip_install, type: :boolean, default: false, desc: "Edit the files, but don't install packages"

      # @rbs @node_major: Integer
      # @rbs @package: Install::PackageJson
      # @rbs @manager: PackageManager
      # @rbs @yarn: Install::YarnSettings?
      # @rbs @steps: Array[String]

      # Rails' generators end with status 0 after an error.
      #: () -> bool
      def self.exit_on_failure? = true

      # Whatever can refuse the app does so before a file changes.
      #: () -> void
      def inspect_app
        raise Thor::Error, "The installer can't be undone. docs/installation.md lists what to remove." if revoking?

        explaining_errors do
          @steps = []
          @node_major = Install::Node.major_version
          @package = Install::PackageJson.new(app_file("package.json"), name: app_name)
          @manager = PackageManager.new(app_file("."))
          @yarn = Install::YarnSettings.new(@manager.project.join(".yarnrc.yml")) if @manager.berry?
        end
      end

      # An app that has deleted these doesn't get them back with an upgrade.
      #: () -> void
      def add_starting_files
        return unless @package.first_install?

        add_tsconfig
        folder = component_folders.first
        return if !folder || app_file(folder).glob("**/*.{js,jsx,ts,tsx}").any?

        copy_file "Hello.tsx", "#{folder}/Hello.tsx"
        @steps << %(Put <%= react_component "Hello", name: "Rails" %> in a view, and start or restart the server.)
      end

      #: () -> void
      def add_tags_to_layout
        views = Install::Views.new(app_file("app/views"))
        return if views.call_helper?

        edited = views.application_layouts.select { |path| write(path, Install::Layout.for(path).updated) }
        advice = "Put <%= react_mount_tags %> at the end of the head"
        others = views.other_layouts.map { |path| relative(path) }
        @steps.unshift("#{advice} in your layout. The installer found no place for it.") if edited.empty?
        @steps << "#{advice} in any other layout that shows components: #{others.join(", ")}." if others.any?
      end

      #: () -> void
      def ignore_node_modules
        { ".gitignore" => ".git", ".dockerignore" => "Dockerfile" }.each do |name, reason|
          file = Install::TextFile.new(app_file(name))
          next unless file.path.exist? || app_file(reason).exist?

          write(file.path, file.appended("/node_modules\n")) unless file.text.match?(%r{^[*/]*node_modules[*/]*\s*$}n)
        end
      end

      #: () -> void
      def prepare_dockerfile
        file = Install::TextFile.new(app_file("Dockerfile"))
        return unless file.path.exist?

        dockerfile = Install::Dockerfile.new(file, @manager, node_major: @node_major)
        changed = write(file.path, dockerfile.updated)
        @steps.concat(dockerfile.advice) if changed || @package.first_install?
      end

      # One that exists is left alone: the lockfile holds its checksum, and another zlib may give other bytes.
      #: () -> void
      def vendor_package
        tarball = app_file(Install::Tarball.path)
        write(tarball, Install::Tarball.bytes) unless tarball.size?
        Dir.glob(Install::Tarball::PATTERN, base: destination_root).each do |path|
          remove_file path unless path == Install::Tarball.path
        end
        return unless system("git", "check-ignore", "--quiet", tarball.to_s, chdir: destination_root, err: File::NULL)

        @steps << "Git ignores #{Install::Tarball.path}, which every checkout needs. Take it out of .gitignore."
      end

      #: () -> void
      def install_packages
        yarn = @yarn
        changed = [yarn && write(yarn.path, yarn.updated), write(app_file("package.json"), @package.updated)].any?
        return if options[:pretend] || (!changed && NpmPackage.installed?(app_file(".")))
        return @steps.unshift("Run #{@manager.name} install.") if options[:skip_install]

        say_status :run, "#{@manager.name} install"
        explaining_errors do
          @manager.install(update_lockfile: true)
          NpmPackage.installed_in(app_file("."))
        end
        @steps << "Commit #{Install::Tarball.path} with package.json and the lockfile."
      end

      #: () -> void
      def say_what_is_next
        return if options[:pretend]
        return say("react_mount #{VERSION} is installed, and there is nothing more to do.") if @steps.empty?

        say "\nNext:", :green
        @steps.each.with_index(1) { |step, number| say "  #{number}. #{step}\n" }
      end

      private

      #: () -> void
      def add_tsconfig
        existing = Install::TextFile.new(app_file("tsconfig.json"))
        return template("tsconfig.json") unless existing.path.exist?

        wanted = { "react-jsx" => %("jsx": "react-jsx"),
                   "react-mount-rails/assets" => %("react-mount-rails/assets" among its "types") }
        lacking = wanted.filter_map { |text, advice| advice unless existing.text.include?(text) }
        @steps << "Give tsconfig.json #{lacking.join(", and ")}." if lacking.any?
      end

      # Thor's own edits would stop to ask, or change line ends. Returns whether there was anything to write.
      #: (Pathname, String?) -> bool
      def write(path, bytes) # rubocop:disable Naming/PredicateMethod
        return false unless bytes

        say_status path.exist? ? :update : :create, relative(path)
        path.tap { path.dirname.mkpath }.binwrite(bytes) unless options[:pretend]
        true
      end

      # Thor prints its own errors without a backtrace.
      #: () { () -> void } -> void
      def explaining_errors
        yield
      rescue ReactMount::Error => e
        raise Thor::Error, e.message
      end

      #: () -> bool
      def revoking? = behavior == :revoke

      # In the C locale the root comes as bytes, which can't be joined to a name with an accent.
      #: (String | Pathname) -> Pathname
      def app_file(path) = Pathname(destination_root.dup.force_encoding(Encoding::UTF_8)).join(path)

      #: (Pathname) -> String
      def relative(path) = path.relative_path_from(app_file(".")).to_s

      #: () -> String
      def app_name = Rails.application.class.module_parent_name.underscore.tr("_/", "-")

      #: () -> Array[String]
      def component_folders = ReactMount.config.component_paths.map { |path| relative(app_file(path)) }

      #: () -> Array[String]
      def source_folders = ["app/javascript", *component_folders.grep_v(%r{\Aapp/javascript(/|\z)})]
    end
  end
end
