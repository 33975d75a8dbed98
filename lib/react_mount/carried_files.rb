# frozen_string_literal: true

module ReactMount
  # Writes an island's files on the island, so that the browser needs no catalog to mount it, and a frame from a later
  # build can say what it needs. js/client/built/carried.ts is the other half.
  class CarriedFiles
    # @rbs @manifest: Manifest
    # @rbs @attributes: Hash[String, String]
    #: (Manifest) -> void
    def initialize(manifest)
      @manifest = manifest
      @since = Process.clock_gettime(Process::CLOCK_REALTIME, :millisecond)
      @attributes = {}
    end

    # Names the build, and when this process took it up. The time at which it was built would get a rollback wrong.
    # @rbs @since: Integer
    #: () -> String?
    def build = @manifest.loader&.then { |loader| "#{loader} #{@since}" }

    # For an island's opening tag. Empty for a name that has no file.
    #
    #   attribute("Chart") # => ' data-react-files="loader-K3X9.digested.js 1766190000000 Chart-77QZ.digested.js|Chart"'
    #: (String) -> String
    def attribute(name)
      component, = @manifest.match(name)
      return "" unless component && @manifest.loader

      @attributes[component.key] ||=
        %( data-react-files="#{Markup.escape("#{[build, *files_of(component)].join(" ")}|#{component.key}")}").freeze
    end

    private

    # The loader knows the scripts that all islands need.
    #: (Manifest::Component) -> Array[String]
    def files_of(component)
      own, *imports = component.scripts
      [own, *(imports - @manifest.runtime_scripts), *(@manifest.runtime_styles | component.styles)].compact
    end
  end
end
