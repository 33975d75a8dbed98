# frozen_string_literal: true

module Bench
  # An app of 100 components, each with state, a CSS module and a shared import.
  module ManyComponents
    FOLDER = "tmp/components"
    NAMES = Array.new(100) { |index| format("Widget%03d", index) }.freeze

    # Returns their folder.
    def self.write
      folder = ROOT.join(FOLDER)
      FileUtils.rm_rf(folder)
      folder.mkpath
      FileUtils.cp(ROOT.join("templates/_Panel.tsx"), folder)
      NAMES.product(%w[tsx module.css]) do |name, extension|
        folder.join("#{name}.#{extension}").write(ROOT.join("templates/Widget.#{extension}").read.gsub("Widget", name))
      end
      FOLDER
    end

    # The components whose code is in a script.
    def self.names_in(script) = NAMES.select { |name| script.include?("Items of #{name}") }
  end
end
