# frozen_string_literal: true

RSpec.describe "An island that HTML doesn't allow where it is" do
  include_context "with components for blocks"

  [false, true].product([false, true]).each do |prerender, unwrap|
    it "shows one copy of a <div> in a <p>, also after a morph, with prerender: #{prerender} and unwrap: #{unwrap}" do
      erb = <<~ERB
        <p>Before <%= react_component "Holders.Box", {}, tag: :span, prerender: #{prerender}, unwrap: #{unwrap} do |island| %>
          one <div>two</div> three <% island.slot :footer, "four" %>
        <% end %> after</p>
      ERB
      start_with erb
      expect(page).to have_css ".box", text: /\ABox\s*one\s+two\s+three\s+four\z/
      expect(page.text.split).to eq %w[Before Box one two three four after]

      morph_to erb.sub("two", "2")
      expect(page.text.split).to eq %w[Before Box one 2 three four after]
    end
  end

  it "hydrates a prerendered <div> in a <p>, and names the cause" do
    visit_page %(<p><%= react_component "Holders.Box", {}, tag: :span, prerender: true %></p>), head: console
    wait_for_islands

    expect(page).to have_css "body", exact_text: "Box"
    expect(trace).to match [/"Holders.Box" puts a <div> inside a <p>/]
  end

  {
    "a <div> in an island that is a row" => ["<table><tbody>%s</tbody></table>", "Cell", "tr", "<div>kept</div>"],
    "a <div> in an island that is directly in a table" => ["<table>%s</table>", "Box", "div", "<div>kept</div>"],
    "an <li> in an island that is in one" => ["<ul><li>%s</li></ul>", "Box", "div", "<li>kept</li>"],
    "rows in an island that is in a cell" => ["<table><tr><td>%s</td></tr></table>", "Table", "div", "<tr><td>kept</td></tr>"]
  }.each do |nesting, (outside, name, tag, block)|
    it "keeps #{nesting}" do
      visit_page format(outside, %(<%= react_component "Holders.#{name}", {}, tag: :#{tag} do %>#{block}<% end %>))

      expect(page).to have_css "[data-react-status=mounted] slot[data-react-slot=children] > *", text: "kept"
      expect(page.text.scan("kept").size).to eq 1
    end
  end
end
