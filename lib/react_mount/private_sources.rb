# frozen_string_literal: true

module ReactMount
  # Keeps Propshaft from publishing what only our build can use. importmap-rails makes all of app/javascript an asset
  # path, and Propshaft can exclude nothing less than a whole path.
  #
  # Plain scripts and stylesheets stay, since an import map or a layout may name them.
  # @rbs module-self _LoadPath
  module PrivateSources
    SOURCE = %r{\.(?:[cm]?ts|[jt]sx|module\.css)\z|/_server\.js\z}

    private

    # Propshaft passes every file that it finds through this.
    #: (Array[Pathname]) -> Array[Pathname]
    def without_dotfiles(files)
      folders = ["app/javascript", *ReactMount.config.component_paths].map { |path| "#{Rails.root.join(path)}/".b }
      super.reject do |file|
        path = file.to_s.b
        path.match?(SOURCE) && path.start_with?(*folders)
      end
    end
  end
end
