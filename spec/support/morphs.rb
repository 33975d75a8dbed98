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

  def go_and_come_back
    define_page :other, "Elsewhere", with: ["turbo"]
    run_js "Turbo.visit('/pages/other')"
    expect(page).to have_text "Elsewhere"
    page.go_back
    eventually { expect(island_events.grep(/\Amounted/).size).to eq 2 }
  end
end
