# frozen_string_literal: true

# Refreshes /pages/main by a morph.
module Morphs
  def show(erb, **options)
    define_page :main, erb, with: ["turbo"], head: %(<meta name="turbo-refresh-method" content="morph">), **options
  end

  def start_with(erb)
    show erb
    visit "/pages/main"
    wait_for_islands
    run_js "window.morphs = 0; addEventListener('turbo:morph', () => morphs++)"
  end

  def morph_to(erb)
    show erb
    before = js("morphs")
    run_js %(Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>'))
    eventually { expect(js("morphs")).to eq before + 1 }
    settle
  end
end
