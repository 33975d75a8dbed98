# frozen_string_literal: true

# An element's name or id shadows the property of that name on its document, on its form and on the window.
RSpec.describe "A page whose elements are named after the DOM's own properties" do
  # What React and Turbo read themselves, which no code of ours can make safe.
  read_by_react = {
    document: %w[activeElement addEventListener createElement createEvent createTextNode defaultView nodeType],
    form: %w[addEventListener appendChild getRootNode namespaceURI nodeName nodeType onclick ownerDocument removeChild tagName]
  }
  read_by_turbo = {
    document: %w[body documentElement getElementById importNode readyState visibilityState],
    form: %w[attributes childNodes dispatchEvent firstChild getAttribute hasAttribute isConnected nextSibling nodeType
             parentElement tagName]
  }
  globals = %w[ReactMount ReactMountHot Turbo React ReactDOM trustedTypes requestIdleCallback process]

  def names_of(interface)
    define_page :blank, "Blank"
    visit "/pages/blank"
    js("(() => { const names = []; for (const name in #{interface}.prototype) names.push(name); return names })()")
  end

  def images(except) = (names_of("Document") - except).map { |name| %(<img name="#{name}" src="/pages/elsewhere/a.png">) }.join

  def fields(except) = (names_of("HTMLFormElement") - except).map { |name| %(<input name="#{name}">) }.join

  # The scripts come after the markup, and Capybara's own finders need the document's properties.
  def open_with(erb, **options)
    define_page(:main, **options) do
      @without_tags = true
      render inline: "#{erb}<% @head = react_mount_tags(defer: true) %>", layout: true
    end
    start_visit "/pages/main"
  end

  def expect_text(id, text) = eventually { expect(js("window.#{id}?.textContent")).to include text }

  def insert(html) = run_js("box.insertAdjacentHTML('beforeend', arguments[0])", html)

  it "loads, mounts, hydrates, styles and unmounts" do
    form = "<form>#{fields([])}</form>"
    named = globals.map { |name| %(<form id="#{name}"><input name="built"></form>) }.join
    open_with <<~ERB
      #{images(read_by_react[:document])}#{named}#{form}
      <main id="box">
        <%= react_component("Counter", {}, id: "one", prerender: true) do %>child#{form}<% end %>
        <%= react_component "Specs/Panel", { start: "hidden" }, id: "two", load: :idle do %>#{form}<% end %>
      </main>
    ERB
    expect_text :two, "Panel"
    insert %(#{form}<div id="three" react-mount data-react-class="Specs/Styled"></div>)
    expect_text :three, "styled"
    run_js "box.replaceChildren()"

    eventually { expect(trace).to contain_exactly("effect Count", "rgb(200, 0, 0)", "cleanup Count") }
    expect(island_events.grep(/unmounted/).size).to eq 3
    expect(Network.requests.grep(/elsewhere.*js/) + page_errors).to be_empty
  end

  it "follows an island in such a form, and one that is such a form" do
    inputs = fields(read_by_react[:form])
    open_with <<~ERB
      <main id="box">
        <form><%= react_component "Counter", { label: "In" }, load: :visible, style: "display: contents" %>#{fields([])}</form>
        <%= react_component("Counter", { label: "As" }, tag: :form, id: "two") do %>#{inputs}<% end %>
      </main>
    ERB
    eventually { expect(trace).to contain_exactly("effect In", "effect As") }
    run_js "ReactMount.update(two, { label: 'New' })"
    expect_text :box, "New: 0"
    run_js "box.replaceChildren()"

    eventually { expect(trace.grep(/cleanup/).size).to eq 2 }
    expect(page_errors).to be_empty
  end

  it "keeps islands through a morph" do
    inputs = fields(read_by_turbo[:form])
    body = lambda do |label|
      %(<form id="around">#{inputs}<%= react_component "Counter", label: "#{label}" %></form><form>#{inputs}</form>) +
        %(<%= react_component "Counter", {}, id: "it" do %><form>#{inputs}</form>#{label}<% end %><p class="own"></p>)
    end
    open_with %(#{images(read_by_react[:document] | read_by_turbo[:document])}<main id="box">#{body.call("Old")}</main>),
              with: ["turbo"]
    expect_text :box, "Old: 0"
    run_js "ReactMount.mount(box.lastChild, 'Specs/Table')"
    expect_text :box, "the table"
    run_js "box.querySelector('button').click(); Turbo.renderStreamMessage(arguments[0])",
           %(<turbo-stream action="update" method="morph" target="box"><template>#{render_erb(body.call("New"))}</template></turbo-stream>)

    expect_text :box, "New: 1Count: 0Newthe table"
    expect(page_errors).to be_empty
  end
end
