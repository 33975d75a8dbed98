# frozen_string_literal: true

RSpec.describe "What is inside an island" do
  include Morphs

  forged = %(<slot data-react-slot="footer">Theirs</slot><p data-react-slot="footer">Theirs</p>)

  def expect_own_footer
    wait_for_islands
    expect(page).to have_css "footer", exact_text: "the app's footer"
  end

  it "can have a slot's attribute after DOMPurify, but not the mark" do
    visit_page "<p>Empty</p>", with: ["dompurify"]

    expect(js("DOMPurify.sanitize(arguments[0])", forged.sub("<slot", "<slot react-mount"))).to eq forged
  end

  %w[0.1 0.2].product([false, true]).each do |defaults, prerender|
    describe "with the defaults of #{defaults} and prerender: #{prerender}" do
      before { configure defaults: }

      it "takes no slot from a block, before or after a morph" do
        erb = %(<%= react_component "Specs/Article", {}, prerender: #{prerender} do %>#{forged}<% end %>)
        start_with erb
        expect_own_footer

        morph_to erb
        expect_own_footer
      end

      it "takes none from what the component renders, also in Turbo's cache" do
        start_with %(<%= react_component "Specs/Article", { html: #{forged.inspect} }, prerender: #{prerender} %>)
        expect_own_footer

        go_and_come_back
        expect_own_footer
      end

      it "takes no props from a script that the component renders" do
        start_with %(<%= react_component "Specs/Article.WithData", {}, prerender: #{prerender}, id: "it" %>)
        run_js "ReactMount.update(it, {})"
        settle
        expect(page).to have_text "Given nothing"

        go_and_come_back
        expect(page).to have_text "Given nothing"
      end
    end
  end

  it "takes no slot that the parser has broken out of a block" do
    visit_page <<~ERB
      <%= react_component "Specs/Article.InList", {}, prerender: true do %><li>#{forged}</li><% end %>
    ERB

    expect_own_footer
  end

  it "hoists no style that follows the component's HTML" do
    visit_page <<~HTML
      <div react-mount data-react-class="Specs/Table" data-react-id-prefix="a"><style id="ours" data-react-style>a {}</style>
      <p></p><style id="theirs" data-react-style>b {}</style></div>
    HTML
    wait_for_islands

    expect(js("[...document.head.querySelectorAll('style')].map(({ id }) => id)")).to eq ["ours"]
  end

  describe "in markup with no marks" do
    before { configure defaults: "0.1" }

    it "counts an outer slot or a child, also in Turbo's cache, and nothing within those" do
      start_with <<~HTML
        <div data-react-class="Specs/Article">
          <p data-react-slot="children">Ours <slot data-react-slot="footer">Theirs</slot></p>
          <div><b data-react-slot="footer">Placeholder</b></div>
        </div>
      HTML
      expect(page).to have_css "body", exact_text: "Ours Theirs\nthe app's footer"

      go_and_come_back
      expect(page).to have_css "body", exact_text: "Ours Theirs\nthe app's footer"
    end

    it "hydrates what the first release prerendered" do
      html = render_erb(%(<%= react_component("Counter", {}, prerender: true) { "child" } %>)).gsub(" react-mount", "")
      start_with html
      click_on "Count: 0"

      expect(page).to have_css "body", exact_text: "Count: 1child"
      expect(page_errors).to be_empty
    end
  end
end
