# frozen_string_literal: true

require_relative "support/properties"

RSpec.describe "Random changes to a page in Chromium", type: :system do
  include Properties

  def load_script(name) = run_js(File.read(File.join(__dir__, "support/#{name}.js")))

  def fault_after(steps)
    Capybara.using_wait_time(25) { page.evaluate_async_script("faultAfter(arguments[0]).then(arguments[1])", steps) }
  end

  it "leave exactly the islands in the document mounted, with their latest props, their state and their children" do
    visit_page "<p>Plain</p>"
    load_script "dom_changes"
    kinds = %w[put put put put remove props rename putBox removeBox addRows clear copy click click microtask task]

    for_all(60) do
      changes = Array.new(30) { [one_of(*kinds), random.rand(12), random.rand(14)] }
      fault = fault_after(changes)

      expect(fault).to be_nil, "#{fault}, after #{changes.inspect}"
    end
  end

  describe "by Turbo's morph" do
    # An item whose id starts with x becomes an island with no id.
    def items(free, depth = 1)
      up_to(4) { free.delete_at(random.rand(free.size + 1)) }.compact.map do |id|
        { id:, label: "#{id}v#{random.rand(3)}", children: depth.zero? || chance?(0.6) ? [] : items(free, depth - 1) }
      end
    end

    def html_of(items)
      view = new_view
      parts = items.map do |item|
        island = view.react_component("Counter", item.slice(:label), id: (item[:id] unless item[:id].start_with?("x"))) do
          html_of(item[:children])
        end
        one_of(island, island, view.tag.div("Flash") + island, view.tag.div(island))
      end
      view.safe_join(parts)
    end

    def labels(items) = items.flat_map { |item| [item[:label], *labels(item[:children])] }

    it "show the server's islands in its order, and keep the state of those with an id that stay outermost" do
      visit_page %(<main id="list"></main>), with: %w[turbo]
      load_script "morphs"

      for_all(30) do
        steps = Array.new(5) { items(%w[a b c d x1 x2]) }.map { |list| { html: html_of(list), labels: labels(list) } }
        fault = fault_after(steps)

        expect(fault).to be_nil, fault
      end
    end
  end
end
