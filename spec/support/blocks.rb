# frozen_string_literal: true

RSpec.shared_context "with components for blocks" do
  include Morphs

  before do
    use_components FIXTURES.join("blocks")
    ReactMount.build.manifest
  end

  after { expect(page_errors).to be_empty }

  # For a page's head. Sends the browser's warnings to `trace`.
  def console = "<script>console.warn = console.error = (text) => trace.push(String(text))</script>"

  def give(props) = run_js("ReactMount.update(it, arguments[0])", props)

  def stream(erb) = run_js("Turbo.renderStreamMessage(arguments[0])", render_erb(erb))
end
