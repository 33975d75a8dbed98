# frozen_string_literal: true

# A host as Kamal keeps it with `asset_path`. Each image precompiles by itself, and a volume covers its public/assets.
# At a deploy and at a rollback alike, the volume gets the image's own files, and then those of the version that was
# running. No copy replaces a file.
class Kamal
  def initialize
    @home = Toolbox.scratch("host")
    @containers = {}
  end

  def deploy(name, source)
    container = @containers[name] = source.copy(@home.join("containers", name)).tap(&:precompile)
    container.root.join("public/assets").rename(extracted(name).tap { |path| path.dirname.mkpath })
    switch_to(name)
  end

  def switch_to(name)
    FileUtils.rm_rf(volume(name))
    add(extracted(name), volume(name))
    if @running
      add(extracted(name), volume(@running))
      add(extracted(@running), volume(name))
    end
    @running = name
  end

  def serve(&) = @containers.fetch(@running).serve(&)

  private

  def extracted(name) = @home.join("extracted", name)

  def volume(name) = @containers.fetch(name).root.join("public/assets")

  def add(from, to)
    Dir.glob("**/*", File::FNM_DOTMATCH, base: from).each do |path|
      next if from.join(path).directory? || to.join(path).exist?

      FileUtils.cp(from.join(path), to.join(path).tap { |file| file.dirname.mkpath })
    end
  end
end
