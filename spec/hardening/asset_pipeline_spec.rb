# frozen_string_literal: true

require "rake"

RSpec.describe "Beside the app's asset pipeline" do
  def published(*paths) = Propshaft::LoadPath.new(paths, compilers: Rails.application.assets.compilers).assets

  it "has Propshaft publish the import map's scripts, and none of the components' sources" do
    names = published(*Rails.application.config.assets.paths).map { |asset| asset.logical_path.to_s }

    expect(names).to include("application.js", "application.css")
    expect(names.grep(/\.tsx?\z|\.module\.css\z/)).to be_empty
  end

  it "leaves Propshaft what a browser can use as it is, and files elsewhere with the same endings" do
    Dir.mktmpdir do |root|
      files = %w[café/A.jsx café/B.mts café/_server.js café/element.js café/plain.css café-clips/intro.ts]
      files.each { |file| Pathname(root).join(file).tap { |path| path.dirname.mkpath }.write("") }
      configure defaults: "0.1", component_paths: [File.join(root, "café")]

      expect(published(root).map { |asset| asset.path.basename.to_s }).to match_array %w[element.js plain.css intro.ts]
    end
  end

  # Rake keeps the argument names of whoever defined a task last.
  { "Propshaft" => :count, "Sprockets" => :keep }.each do |pipeline, name|
    it "shares the argument of assets:clean with #{pipeline}, which calls it #{name}" do
      counts = []
      build = instance_double(ReactMount::Build::Precompiled)
      allow(build).to receive(:clean) { |keep:| counts << keep }
      allow(ReactMount::Build).to receive(:precompiled).and_return(build)

      Rake.with_application do |rake|
        Rake::Task.define_task(:environment)
        Rake::Task.define_task("assets:clean", [name]) { |_, args| counts << args[name] }
        load PROJECT_ROOT.join("lib/tasks/react_mount.rake")
        rake.invoke_task("assets:clean[5]")
      end

      expect(counts).to eq ["5", 5]
    end
  end
end
