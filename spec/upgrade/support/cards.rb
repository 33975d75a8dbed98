# frozen_string_literal: true

require_relative "deployed_app"

# Looks at the islands of spec/upgrade/app.
module Cards
  def fetch_page(url)
    response = Net::HTTP.get_response(URI(url))
    expect(response.code).to eq("200"), "#{url} answered #{response.code}"
    Nokogiri::HTML5(response.body)
  end

  def status_of(url) = Net::HTTP.get_response(URI(url)).code

  def expect_card(id, label: "First", interactive: true)
    within("##{id}") do
      expect(page).to have_css("main", text: "Block of #{id}").and have_css("footer", text: "Slot of #{id}")
      expect(page).to have_button("#{label}: 0", count: 1)
      eventually { expect(appearance(id)).to eq ["rgb(1, 2, 3)", 7] }
      next unless interactive

      click_button "#{label}: 0"
      expect(page).to have_button("#{label}: 1")
    end
  end

  private

  def appearance(id)
    card = "document.querySelector('##{id} article')"
    js("[getComputedStyle(#{card}).color, #{card}.querySelector('img').naturalWidth]")
  end
end
