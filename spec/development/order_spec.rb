# frozen_string_literal: true

require_relative "../hardening/support/properties"
require_relative "support/editing"

RSpec.describe "The order of imports in development" do
  include_context "with a development server"
  include Properties

  def logging(name, *imports)
    "#{imports.map { |one| %(import "./_#{one}";) }.join} (window.ran ??= []).push(#{name.inspect}); export const it = {};"
  end

  it "holds for the modules that a patch runs again" do
    { "setup" => %w[base], "plugin" => %w[base], "base" => [] }.each { |name, imports| component "_#{name}.ts", logging(name, *imports) }
    component "Other.tsx", 'import "./_plugin"; export default () => null;'
    component "_lazy.ts", logging("lazy", "base")
    open_counter counter: %(import "./_setup"; import "./_plugin"; window.later = () => import("./_lazy");\n#{Editing::COUNTER})
    expect(js("ran.splice(0)")).to eq %w[base setup plugin]

    edit "_base.ts", "{}", "[]"
    eventually { expect(js("ran")).to eq %w[base setup plugin] }
    expect(page).to have_button("Clicks: 1")
  end

  it "holds for a cycle that a patch runs again" do
    component "_outer.ts", logging("outer", "inner")
    component "_inner.ts", logging("inner", "outer")
    open_counter counter: %(import "./_outer";\n#{Editing::COUNTER})
    expect(js("ran.splice(0)")).to eq %w[inner outer]

    edit "_inner.ts", "{}", "[]"
    eventually { expect(js("ran")).to eq %w[inner outer] }
  end

  it "holds for the cascade, as stylesheets and imports are edited" do
    for_all(1) do
      before, after = Array.new(2) { StyleGraph.new("G", random) }
      names = before.components.sample(3, random:)
      expect_styles = ->(graph) { eventually(30) { expect(graph.faults(names, js(StyleGraph::COMPUTED, graph.properties))).to eq [] } }
      before.files.each { |name, text| component name, text }
      open_counter names.map { |name| %(<%= react_component "#{name}" %>) }.join
      expect_styles.call(before)

      component "G/_#{names.first[-1]}.css", "#{before.files.fetch("G/_#{names.first[-1]}.css")} button { color: rgb(0, 0, 7) }"
      eventually { expect(color_of("button")).to eq "rgb(0, 0, 7)" }
      expect_styles.call(before)

      after.files.each { |name, text| component name, text }
      expect_styles.call(after)
      expect(page).to have_button("Clicks: 1")
    end
  end
end
