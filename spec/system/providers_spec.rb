# frozen_string_literal: true

RSpec.describe "_app and react_context" do
  before { use_components FIXTURES.join("providers") }

  it "shares one Redux store between islands, and with code outside React" do
    visit_page %(<%= react_component "Cart.Badge", {}, prerender: true %><%= react_component "Cart.Add" %>)
    wait_for_islands
    click_on "Add"
    expect(page).to have_text "In cart: 1"

    run_js "store.dispatch({ type: 'cart/add' })"
    expect(page).to have_text "In cart: 2"
    expect(page_errors).to be_empty
  end

  it "never shares that store between renders on the server" do
    expect(Array.new(3) { prerendered("Cart.AddWhileRendering").text }).to all eq "In cart: 1"
  end

  it "sends the context once, and gives it to every island on both sides" do
    user = %(</script>"Ada")
    visit_page %(<%= react_component "Greeting" %><%= react_component "Greeting", {}, prerender: true %>), context: { user: }
    wait_for_islands

    expect(page).to have_text "Hello, #{user}", count: 2
    expect(page).to have_css "head meta[name=react-mount-context]", count: 1, visible: :all
    expect(page_errors).to be_empty
  end

  it "keeps the context current across Turbo visits, in permanent islands too" do
    body = %(<%= react_component "Greeting", {}, id: "kept", data: { turbo_permanent: true } %>
             <%= react_component "Greeting", {}, prerender: true %><a href="/pages/ada">Ada</a><a href="/pages/out">Out</a>)
    define_page :ada, body, with: ["turbo"], context: { user: "Ada" }
    define_page :out, body, with: ["turbo"]
    visit_page body, with: ["turbo"], context: { user: "Bob" }
    wait_for_islands

    { "Ada" => "Ada", "Out" => "stranger" }.each do |link, user|
      click_on link
      expect(page).to have_text "Hello, #{user}", count: 2
      wait_for_islands
    end
    run_js "history.back()"
    expect(page).to have_text "Hello, Ada", count: 2
    expect(page_errors).to be_empty
  end

  it "finds names that _app registers, on both sides" do
    configure registered_names: ["FromApp"]
    visit_page %(<%= react_component "FromApp" %><%= react_component "FromApp", {}, prerender: true %>)
    wait_for_islands

    expect(page).to have_text "Hello, stranger", count: 2
    expect(prerendered("FromApp").text).to eq "Hello, stranger"
    expect(page_errors).to be_empty
  end

  it "merges a subclass's context over its parent's, and runs each block once a page" do
    runs = 0
    parent = Class.new(ActionController::Base) { react_context { { user: "Parent", locale: "fr", runs: runs += 1 } } }
    child = Class.new(parent) { react_context { { "user" => "Child" } } }
    html = child.render(inline: %(<%= react_component "Greeting", {}, prerender: true %><%= react_mount_tags %>))

    expect(Nokogiri::HTML5(html).at("meta[name=react-mount-context]")[:content]).to eq '{"user":"Child","locale":"fr","runs":1}'
    expect(parent.render(inline: "<%= react_mount_tags %>")).to include "Parent"
  end

  it "keeps the acting user's context out of a broadcast" do
    stub_const("Current", Class.new(ActiveSupport::CurrentAttributes) { attribute :user })
    stub_const("ApplicationController", Class.new(ActionController::Base) { react_context { { user: Current.user } } })
    sent = []
    allow(ActionCable.server).to receive(:broadcast) { |_stream, html| sent << html }
    inline = %(<%= react_component "Greeting", {}, prerender: :static %>)

    Current.set(user: "Ada") do
      Turbo::StreamsChannel.broadcast_append_to(:room, target: "list", inline:)
      expect(ApplicationController.render(inline:)).to include "Hello, Ada"
    end
    expect(sent).to match [/Hello, stranger/]
  end

  it "keeps one user's context out of another's cached HTML" do
    define_page(:main) do
      @context = { user: params[:user] }
      render inline: <<~ERB
        <%= react_component "Greeting", {}, prerender: true, cache: true %>
        <% cache react_cache_key("Greeting") do %><%= react_component "Greeting", {}, prerender: :static %><% end %>
      ERB
    end

    %w[Ada Bob Ada].each do |user|
      expect(Rack::MockRequest.new(Rails.application).get("/pages/main?user=#{user}").body.scan(/Hello, \w+/))
        .to eq ["Hello, #{user}"] * 2
    end
  end
end
