# frozen_string_literal: true

# Gives an example a build of its own, for components that can't share the dummy app's `_app`.
module Builds
  def use_components(folder, name = File.basename(folder))
    configure component_paths: [folder]
    build = ReactMount::Build::Live.new(Rails.root, ReactMount.build.url_prefix, Rails.root.join("tmp/specs", name))
    allow(ReactMount).to receive(:build).and_return(build)
  end

  # The folder is inside the checkout, so that packages resolve.
  def use_scratch_components(files)
    @scratch = Pathname(Dir.mktmpdir("components", Rails.root.join("tmp").tap(&:mkpath)))
    files.each { |name, source| @scratch.join(name).tap { |path| path.dirname.mkpath }.write(source) }
    use_components(@scratch, @scratch.basename.to_s)
    @scratch
  end

  def contract(name) = JSON.parse(FIXTURES.join("contracts/#{name}.json").read(encoding: "UTF-8"))
end

RSpec.configure do |config|
  config.include Builds
  # Or else the first example to need the build would log it, and wait for it.
  config.before(:suite) { ReactMount.build.manifest }
  config.after { FileUtils.rm_rf([@scratch, Rails.root.join("tmp/specs", @scratch.basename)]) if @scratch }
end
