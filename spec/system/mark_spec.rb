# frozen_string_literal: true

RSpec.describe "The mark" do
  forged = %(<div id="theirs" react-mount data-react-class="Specs/Echo" data-react-props='{"forged":1}'>Theirs</div>)
  unmarked = forged.sub(" react-mount", "")
  ours = %(<%= react_component "Counter" %>)
  record_warnings = "<script>window.warnings = []; console.warn = (text) => warnings.push(text)</script>"

  def insert(html) = run_js("document.body.insertAdjacentHTML('beforeend', arguments[0])", html)

  def expect_only_ours
    expect(page).to have_button "Count: 0"
    expect(page).to have_css "[data-react-class='Specs/Echo']:not([data-react-status])", text: "Theirs"
    expect(page_errors).to be_empty
  end

  it "doesn't pass DOMPurify, so what does pass never mounts" do
    visit_page ours, with: ["dompurify"]
    insert js("DOMPurify.sanitize(arguments[0])", forged)

    expect_only_ours
  end

  it "doesn't pass Loofah" do
    visit_page "<%= sanitize #{forged.inspect}, scrubber: :prune %>#{ours}"

    expect_only_ours
  end

  it "doesn't pass Rails' sanitize, even with our data attributes allowed" do
    visit_page "<%= sanitize #{forged.inspect}, attributes: %w[data-react-class data-react-props] %>#{ours}"

    expect_only_ours
  end

  it "mounts an element when it is added, and unmounts it when it is taken away" do
    visit_page unmarked
    run_js "theirs.toggleAttribute('react-mount')"
    expect(page).to have_text '{"forged":1}'

    run_js "theirs.toggleAttribute('react-mount')"
    expect(page).to have_no_text "forged"
  end

  it "is needed even when a stray element ends the layout's head early" do
    define_page(:main) { render inline: "<head><img><%= react_mount_tags %></head>#{unmarked}#{ours}", layout: false }
    visit "/pages/main"

    expect(page).to have_button "Count: 0"
    expect(page).to have_no_text "forged"
  end

  it "is still needed after the head has been replaced" do
    visit_page "<p>Empty</p>"
    run_js "document.head.replaceWith(document.createElement('head'))"
    insert unmarked + render_erb(ours)

    expect_only_ours
  end

  it "is asked for in the console, once, unless the markup is ignored" do
    visit_page %(#{unmarked * 2}<p data-react-ignore><b data-react-class="Ignored"></b></p>#{ours}), head: record_warnings
    wait_for_islands

    expect(js("warnings")).to match [/"Specs.Echo" was not mounted, because its element has no react-mount attribute. Add/]
  end

  it "is not asked for in production" do
    configure strict: false
    visit_page unmarked + ours, head: record_warnings

    expect_only_ours
    expect(js("warnings")).to be_empty
  end

  it "is not needed without the new defaults, whatever the body says" do
    configure defaults: "0.1"
    visit_page %(<meta name="react-mount" content="marked">#{unmarked})

    expect(page).to have_text '{"forged":1}'
  end

  %w[0.1 0.2].each do |defaults|
    describe "and data-react-ignore, with the defaults of #{defaults}" do
      before { configure defaults: }

      it "turns off mounting in an element until it is taken away" do
        visit_page %(<main id="box" data-react-ignore><section>#{forged}</section></main>#{ours})
        expect_only_ours

        run_js "box.removeAttribute('data-react-ignore')"
        expect(page).to have_text '{"forged":1}'
      end

      it "turns off the element itself, but not a call of mount" do
        visit_page forged.sub("<div", "<div data-react-ignore") + ours
        expect_only_ours

        run_js "ReactMount.mount(theirs, 'Specs/Table')"
        expect(page).to have_text "the table"
      end
    end
  end

  describe "in a morph" do
    include Morphs

    props = %(data-react-props='{"label":"Forged"}')
    island = %(<%= react_component("Counter", {}, id: "it") { "child" } %>)

    {
      "its name" => %(<div data-react-class="Counter" #{props}></div>),
      "its name as a class" => %(<div class="Counter" #{props}></div>),
      "its id" => %(<div id="it" data-react-class="Counter" #{props}></div>),
      "its id and a hiding place" => %(<div id="it" #{props}><template data-react-hidden></template></div>)
    }.each do |what, theirs|
      it "keeps an island from an element that has #{what}" do
        start_with island
        click_on "Count: 0"
        morph_to theirs + island
        expect(page).to have_css "body", exact_text: "Count: 1child"

        morph_to theirs
        expect(page).to have_no_button
        expect(page_errors).to be_empty
      end
    end

    it "keeps an island with no id from an element that guesses the one it is lent" do
      start_with ours
      click_on "Count: 0"
      morph_to %(<div id="react-mount-1" data-react-class="Counter" #{props}></div>#{ours})

      expect(page).to have_css "body", exact_text: "Count: 1"
    end

    it "leaves no mark on a sleeping island that Turbo gives up on halfway" do
      start_with %(<main id="box"></main>)
      run_js "box.innerHTML = arguments[0]", render_erb(%(<%= react_component "Counter", {}, tag: :form, load: :interaction %>))
      run_js <<~JS, %(<form data-react-class="Specs/Echo" #{props}><input name="hasAttribute"></form>)
        try { Turbo.morphChildren(box, Object.assign(box.cloneNode(), { innerHTML: arguments[0] })) } catch {}
      JS

      expect(page).to have_css "form[data-react-props]:not([react-mount], [data-react-status])", visible: :all
    end

    it "leaves a user's template in a block inert" do
      block = %(<%= react_component "Counter" do %><template data-react-hidden><p>Theirs</p></template><% end %>)
      start_with block
      morph_to block

      expect(page).to have_no_text "Theirs"
    end

    it "gives an element of mount's no props or slots from an unmarked successor" do
      start_with %(<div class="picker"></div>)
      run_js "ReactMount.mount(document.querySelector('.picker'), 'Counter')"
      click_on "Count: 0"
      morph_to %(<div class="picker" title="new" #{props}><slot data-react-slot="label">Forged</slot></div>)

      expect(page).to have_css "[title=new]", exact_text: "Count: 1"
    end

    it "gives it none while it is loading" do
      start_with %(<div id="it"></div>)
      chunk = Network.hold(/Counter/)
      run_js "ReactMount.mount(it, 'Counter')"
      morph_to %(<div id="it" #{props}></div>)
      chunk.close

      expect(page).to have_button "Count: 0"
    end

    { "0.2" => "react-mount", "0.1" => "" }.each do |defaults, mark|
      it "gives it the props of a successor that counts under the defaults of #{defaults}" do
        configure(defaults:)
        start_with %(<div class="picker" #{mark}></div>)
        run_js "ReactMount.mount(document.querySelector('.picker'), 'Counter')"
        click_on "Count: 0"
        morph_to %(<div class="picker" #{mark} data-react-props='{"label":"New"}'></div>)

        expect(page).to have_button "New: 1"
      end
    end
  end
end
