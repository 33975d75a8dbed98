# frozen_string_literal: true

RSpec.describe "An island that is unmounted before React's first commit" do
  [false, true].each do |prerender|
    it "keeps its block, with prerender: #{prerender}" do
      visit_page <<~ERB
        <%= react_component("Counter", {}, id: "it", prerender: #{prerender}) { "The block" } %>
        <script>
          const observer = new MutationObserver(() => {
            observer.disconnect();
            ReactMount.unmount(it);
            ReactMount.mount(document.body.appendChild(document.createElement("p")), "Specs/Table");
          });
          observer.observe(it, { attributeFilter: ["data-react-sealed"] });
        </script>
      ERB

      # React has done what was left of the first root's work by the time it has rendered another.
      expect(page).to have_text "the table"
      expect(find_by_id("it", visible: :all).text(:all)).to eq "The block"
      expect(page_errors).to be_empty
    end
  end
end
