# frozen_string_literal: true

require "react_mount/rspec"

RSpec.describe "An island that asks Rails again", type: :system do
  include Visits

  # A block that reads `gates[name].pop` waits until the example closes that queue.
  let(:gates) { Concurrent::Hash.new { |all, name| all[name] = Queue.new } }
  let(:state) { { count: 0 } }

  after { gates.each_value(&:close) }

  def asking_page(name, erb, with: [], &before)
    locals = { gates:, state: }
    define_page(name, with:) do
      instance_exec(&before) if before
      render(inline: erb, layout: true, formats: :html, content_type: "text/html", locals:) unless performed?
    end
  end

  def open_page(erb, **options, &)
    asking_page(:main, erb, **options, &)
    visit "/pages/main"
  end

  def have_prop(name, text) = have_css("[data-prop=#{name}]", exact_text: text)

  def start_reload(options, label = "main") = run_js("reloads[arguments[1]](arguments[0]).then((props) => trace.push(props), (error) => trace.push(error.reason))", options, label)

  def reload(...)
    wait_for_islands
    before = trace.size
    start_reload(...)
    eventually { expect(trace.size).to be > before }
    trace.last
  end

  describe "with deferred props" do
    let(:counter) { %(<%= react_component "Specs/Asking", { n: ReactMount.defer { state[:count] += 1 } }, prerender: true %>) }

    it "hydrates around the fallback, and shows each value as it comes" do
      open_page <<~ERB
        <%= react_component "Specs/Asking", { slow: ReactMount.defer { gates[:slow].pop; 1 }, fast: ReactMount.defer { 2 } }, prerender: true %>
      ERB
      expect(page).to have_prop(:fast, "2").and have_prop(:slow, "Waiting for slow")
      click_on "Clicks 0"
      gates[:slow].close

      expect(page).to have_prop(:slow, "1").and have_button("Clicks 1")
      expect(find_button("Clicks 1")[:id]).to include find("[data-react-id-prefix]")["data-react-id-prefix"]
      expect(react_props("Specs/Asking")).to eq("slow" => 1, "fast" => 2)
      expect(page_errors).to be_empty
    end

    it "asks before React has come, but not before a load strategy wakes it" do
      renderer = Network.hold(/renderer-/)
      asking_page :main, %(#{counter}<%= react_component "Specs/Asking", { late: ReactMount.defer { state[:late] = 1 } }, prerender: true, load: :interaction, id: "late" %>)
      start_visit "/pages/main"
      eventually { expect(state).to eq(count: 1) }
      renderer.close
      expect(page).to have_prop(:n, "1")
      expect(state).to eq(count: 1)

      find("#late button").click
      expect(page).to have_prop(:late, "1")
    end

    it "hydrates a value whose block ran in place" do
      open_page "<% cache SecureRandom.hex do %>#{counter}<% end %>"
      wait_for_islands

      expect(page).to have_prop(:n, "1")
      expect([Network.requests.count("/pages/main"), page_errors]).to eq [1, []]
    end

    it "rejects with the reason" do
      open_page %(<%= react_component "Specs/Asking", n: ReactMount.defer { raise "Boom" } %>)
      expect(page).to have_css("[role=alert]", text: /raised: .*Boom/)

      open_page(counter) { redirect_to "/pages/sign_in" if request.headers["React-Mount-Ask"] }
      expect(page).to have_css("[role=alert]", text: /redirected: .*sign_in/)

      open_page(counter) { render html: "Empty" if request.headers["React-Mount-Ask"] }
      expect(page).to have_css("[role=alert]", text: "gone: ")
    end

    it "rejects when the connection is lost" do
      open_page counter.sub("prerender: true", "prerender: true, load: :interaction")
      run_js("window.fetch = () => Promise.reject(new TypeError('Failed to fetch'))")
      click_on "Clicks 0"

      expect(page).to have_css("[role=alert]", text: "offline: ")
      expect(page_errors.grep(/Unhandled/)).to be_empty
    end

    it "asks its frame's address" do
      asking_page :inner, %(<turbo-frame id="f"><%= react_component "Specs/Asking", q: params[:q], n: ReactMount.defer { [params[:q], turbo_frame_request_id] } %></turbo-frame>)
      open_page %(<turbo-frame id="f" src="/pages/inner?q=1"></turbo-frame>), with: ["turbo"]

      expect(page).to have_prop(:n, '["1","f"]')
    end

    it "keeps the old value through a morph until the new one comes" do
      open_page <<~ERB, with: ["turbo"], &proc { @head = '<meta name="turbo-refresh-method" content="morph">' }
        <%= react_component "Specs/Asking", n: ReactMount.defer { gates[:n].pop if (state[:count] += 1) > 1; state[:count] } %>
      ERB
      expect(page).to have_prop(:n, "1")
      click_on "Clicks 0"
      refresh_page
      eventually { expect(state[:count]).to eq 2 }
      expect(page).to have_prop(:n, "1")
      gates[:n].close

      expect(page).to have_prop(:n, "2").and have_button("Clicks 1")
      expect(page_errors).to be_empty
    end

    it "keeps the old value, and its state, when the request after a morph fails" do
      open_page <<~ERB, with: ["turbo"], &proc { @head = '<meta name="turbo-refresh-method" content="morph">' }
        <%= react_component "Specs/Asking", n: ReactMount.defer { (state[:count] += 1) > 1 ? raise("Down") : 1 } %>
      ERB
      expect(page).to have_prop(:n, "1")
      click_on "Clicks 0"
      refresh_page

      eventually { expect(page_errors).to match [/keeps an old value.*Down/] }
      expect(page).to have_prop(:n, "1").and have_button("Clicks 1")
    end

    it "has its value after Back, and asks for one that hadn't come" do
      asking_page :other, "Other", with: ["turbo"]
      open_page <<~ERB, with: ["turbo"]
        <a href="/pages/other">Away</a>
        <%= react_component "Specs/Asking", { n: ReactMount.defer { state[:count] += 1 }, slow: ReactMount.defer { gates[:slow].pop; 5 } }, prerender: true %>
      ERB
      expect(page).to have_prop(:n, "1")
      go "Away"
      go :back
      gates[:slow].close

      expect(page).to have_prop(:slow, "5").and have_prop(:n, "1")
      expect(page_errors).to be_empty
    end
  end

  describe "with reload" do
    let(:search) do
      %(<% gates[params[:q]].pop if params[:hold] %><%= react_component "Specs/Asking", q: params[:q], at: request.path, count: state[:count] += 1 %>)
    end

    it "brings the props that it names, with params, and keeps its state" do
      open_page search
      click_on "Clicks 0"

      expect(reload({ only: ["q"], params: { q: { tags: %w[a é&] } } })).to eq("q" => { "tags" => %w[a é&] })
      expect(page).to have_prop(:q, '{"tags":["a","é&"]}').and have_prop(:count, "1").and have_button("Clicks 1")
      expect(reload({ only: ["typo"] })).to eq "gone"
    end

    it "has after Back what it reloaded, but not what other params brought" do
      asking_page :other, "Other", with: ["turbo"]
      open_page %(<a href="/pages/other">Away</a>#{search}), with: ["turbo"]
      reload({ only: ["count"] })
      reload({ only: ["q"], params: { q: "b1" } })
      go "Away"
      go :back
      wait_for_islands

      expect(page).to have_prop(:q, "null").and have_prop(:count, "2")
    end

    it "refuses options that it doesn't know" do
      open_page search
      wait_for_islands
      run_js 'for (const options of [{ only: "q" }, { data: {} }]) reloads.main(options).catch((error) => trace.push(error.message))'

      eventually { expect(trace).to match [/reload takes/] * 2 }
    end

    it "lets no late answer overwrite a newer one" do
      open_page search
      wait_for_islands
      start_reload({ params: { q: "old", hold: 1 } })
      reload({ only: ["q"], params: { q: "new" } })
      gates["old"].close

      expect(page).to have_no_css("[data-prop=count]", exact_text: "1").and have_prop(:q, '"new"')
    end

    it "gives a deferred prop its new value with no fallback" do
      open_page %(<%= react_component "Specs/Asking", n: ReactMount.defer { params[:n] || "first" } %>)
      expect(page).to have_prop(:n, '"first"')
      run_js("new MutationObserver(() => document.querySelector('.waiting') && errors.push('fallback')).observe(document, { subtree: true, childList: true })")
      reload({ params: { n: "second" } })

      expect(page).to have_prop(:n, '"second"')
      expect(page_errors).to be_empty
    end

    it "asks the page that rendered it, after a router has moved on and from a permanent element" do
      asking_page :other, %(<div id="kept" data-turbo-permanent></div>), with: ["turbo"]
      open_page %(<a href="/pages/other">Away</a><div id="kept" data-turbo-permanent>#{search}</div>), with: ["turbo"]
      wait_for_islands
      run_js("history.pushState(null, '', '/pages/routed')")
      expect(reload({})).to include("at" => "/pages/main")

      go "Away"
      expect(reload({})).to include("at" => "/pages/main")
    end

    it "is not misled by an id that a script has given it" do
      open_page search
      run_js("document.querySelector('[data-react-class]').id = 'scripted'")

      expect(reload({ only: ["count"] })).to eq("count" => 2)
    end

    it "keeps what a stream has brought since it began" do
      open_page search, with: ["turbo"]
      wait_for_islands
      start_reload({ params: { q: "old", hold: 1 } })
      stream = render_erb('<%= turbo_stream.react_props_all "[data-react-class]", q: "streamed" %>')
      run_js("Turbo.renderStreamMessage(arguments[0])", stream)
      expect(page).to have_prop(:q, '"streamed"')
      gates["old"].close

      expect(page).to have_prop(:count, "2").and have_prop(:q, '"streamed"')
    end

    it "needs an id beside another island of its component" do
      open_page <<~ERB
        <% %w[a b].each do |label| %><%= react_component "Specs/Asking", label: %><% end %>
        <%= react_component "Specs/Asking", { label: "c" }, id: "c" %>
      ERB

      expect([reload({}, "a"), reload({}, "c")]).to eq ["ambiguous", { "label" => "c" }]
    end
  end

  it "gives the context to useIsland, on both sides" do
    visit_page %(<%= react_component "Specs/Asking.Locale", {}, prerender: true %>), context: { locale: "nl" }
    wait_for_islands

    expect(page).to have_css("p", exact_text: "nl")
    expect(page_errors).to be_empty
  end
end
