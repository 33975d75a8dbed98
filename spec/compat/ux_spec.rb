# frozen_string_literal: true

require_relative "scripts/scripted_app"

RSpec.describe "The ux/ layout" do
  include_context "with a scripted app"

  def bundles_in(html, within = "head")
    html.all("#{within} script[src*=ux_manifests]", visible: :all).map { |tag| tag[:src][%r{/(ux_[a-z]+)[-.][^/]*\z}, 1] }
  end

  it "gives a page the shared bundle, those always included and its own, with the tag's options" do
    html = html_of("Empty", under: "users", layout: "ux")

    expect(bundles_in(html)).to eq %w[ux_shared ux_main ux_users]
    expect(html).to have_css("script[defer][data-part=ux]", count: 3, visible: :all)
    expect(html).to have_css("script[data-part=ux][data-turbolinks-track=reload]", count: 1, visible: :all)
  end

  it "falls back to a nested controller's namespace, and to no bundle" do
    expect(bundles_in(html_of("Empty", under: "admin/reports", layout: "ux"))).to eq %w[ux_shared ux_main ux_admin]
    expect(bundles_in(html_of("Empty", layout: "ux"))).to eq %w[ux_shared ux_main]
  end

  it "shares only the file that another controller uses, and leaves out an ignored folder" do
    open_view %(<%= react_component "Report" %><%= react_component "Nav" %>), under: "admin/reports", layout: "ux"

    expect(page).to have_css("article", text: "Report by Face").and have_css("nav", text: "Menu")
    expect(js("[typeof UserList, typeof Draft]")).to eq %w[undefined undefined]
    expect(app.get("/assets/ux_manifests/ux_drafts.js").code).to eq "404"
  end

  it "requires a provider's file in the bundle that uses its name, and in no other" do
    open_view %(<%= react_component "Banner" %>), under: "users", layout: "ux"
    expect(page).to have_css("h2", text: "SALE")

    open_view "Empty", under: "admin/reports", layout: "ux"
    expect(js("typeof shout")).to eq "undefined"
  end

  it "adds the bundle of another controller's component to the head, or beside it where there is none" do
    erb = %(<%= react_component "Report" %><%= react_component "Report" %>)
    html = html_of(erb, under: "users", layout: "ux")

    expect(bundles_in(html)).to eq %w[ux_shared ux_main ux_users ux_admin]
    expect(bundles_in(html, "body")).to eq []
    expect(bundles_in(html_of(erb, under: "users", layout: ""), "html")).to eq %w[ux_shared ux_main ux_admin]
  end

  it "takes no tag out of a style, where it may be a user's text" do
    text = %(</<script src="/ux_manifests/ux_admin.js" data-react-bundle="ux_admin"></script>style><img src=x>)
    body = app.get(app.view(%(<style>#{text}</style><%= react_component "Report" %>), under: "users", layout: "ux")).body

    expect(body).to include "<style>#{text}</style>"
    expect(bundles_in(Capybara.string(body))).to eq %w[ux_shared ux_main ux_users ux_admin]
  end

  it "stores no nonce with a bundle's tag, and gives the response its own" do
    erb = <<~ERB
      <% request.content_security_policy_nonce_generator = ->(_) { "session-id" } %>
      <%= html = react_component("Report") %><p><%= html.include?("session-id") ? "held" : "not held" %></p>
    ERB
    html = html_of(erb, under: "users", layout: "")

    expect(html).to have_css("script[nonce=session-id]", count: 3, visible: :all).and have_css("p", exact_text: "not held")
  end

  it "prerenders with the bundles that server_rendering.js requires, by their bare names or their paths" do
    expect(html_of(%(<%= react_component "Report", {}, prerender: true %>))).to have_text("Report by Face")
  end

  it "waits for the bundle that a Turbo visit brings" do
    target = app.view(%(<%= react_component "UserList" %>), under: "users", layout: "ux")
    open_view %(<%= link_to "Users", #{target.inspect} %>), layout: "ux"
    run_js "window.marked = true"
    page.click_link "Users"

    expect(page).to have_css("article", text: "Users, and no Report")
    expect(js("[window.marked, errors]")).to eq [true, []]
  end

  it "follows folders as they come and go, and leaves a pinned bundle to the app" do
    script "ux/app/pages/home.jsx", "const Home = () => <p>Generated</p>;"
    open_view %(<%= react_component "Home" %>), layout: "ux"
    expect(page).to have_text("Generated")

    script "ux_manifests/ux_pages.js", %(var Home = () => "Pinned";)
    open_view %(<%= react_component "Home" %>), layout: "ux"
    expect(page).to have_text("Pinned")

    %w[ux/app/pages ux_manifests].each { |path| remove_script path }
    expect(bundles_in(html_of("Empty", layout: "ux"))).to eq %w[ux_shared ux_main]
  ensure
    %w[ux/app/pages ux_manifests].each { |path| remove_script path }
  end
end
