# frozen_string_literal: true

module Bench
  # A generated app, whose components each have state, a CSS module and a shared import.
  class ManyComponents
    attr_reader :names, :root, :folder

    def initialize(size, root: ROOT.join("tmp/apps/#{size}"), folder: "components", template: "peers_app", long_tail: false)
      @names = Array.new(size) { |index| format("Widget%04d", index) }
      @root = root
      @folder = root.join(folder)
      @builds = {}
      generate(template)
      add_long_tail if long_tail
    end

    # The components whose code is in a script.
    def names_in(script) = names.select { |name| script.include?("Items of #{name}") }

    # Returns `path`.
    def write(path, text)
      root.join(path).tap { |file| file.dirname.mkpath }.write(text)
      path
    end

    # A peer's build of this app, made once. The block gives its entries.
    def vite(name) = @builds[name] ||= ViteBuild.new(root, "#{name}-#{names.size}", yield)

    private

    def add_long_tail
      tail = LongTail.new(folder, names.size)
      names.map { |name| folder.join("#{name}.tsx") }.each { |file| file.write(tail.add_to(file.read)) }
    end

    def generate(template)
      FileUtils.rm_rf(root)
      folder.mkpath
      FileUtils.cp_r(ROOT.join("templates/#{template}/."), root)
      FileUtils.cp(ROOT.join("templates/_Panel.tsx"), folder)
      %w[tsx module.css].each do |extension|
        text = ROOT.join("templates/Widget.#{extension}").read
        names.each { |name| folder.join("#{name}.#{extension}").write(text.gsub("Widget", name)) }
      end
    end
  end
end
