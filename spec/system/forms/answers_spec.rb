# frozen_string_literal: true

RSpec.describe "The answer to a Form" do
  include_context "with a Form"

  def stream = %(<turbo-stream action="update" target="news"><template>Streamed</template></turbo-stream>)

  def answer_with_stream(status)
    html = stream
    answer { render turbo_stream: html, status: }
  end

  it "becomes errors in each usual shape, until a success clears them and resets the fields" do
    open_form resetOnSuccess: true
    { { first_name: ["is <b>"] } => '{"first_name":["is <b>"]}', { errors: { title: "a" } } => '{"title":["a"]}',
      { errors: ["b"] } => '{"base":["b"]}', ["c"] => '{"base":["c"]}', { error: "d" } => '{"base":["d"]}' }.each do |json, shown|
      answer { render json:, status: 422 }
      click_on "Save"
      expect(page).to have_state(shown).and have_field("Title", with: "Milk")
      expect(page).to have_css("small", text: "is <b>") if shown.include?("first_name")
    end
    answer { head :ok }
    click_on "Save"

    expect(page).to have_state("{}").and have_field("Title", with: "")
    expect(page_errors).to be_empty
  end

  it "is a failure that keeps what was typed, if it is neither errors nor a success" do
    open_form
    answers = [[422, { html: "Form" }], [500, { html: "Sorry" }], [200, { html: "Form" }], [422, { json: {} }],
               [401, { json: { error: "Sign in" } }], [200, { json: "{" }]]
    answers.each_with_index do |(status, body), index|
      answer { render(status:, **body) }
      click_on "Save"
      expect(page).to have_state("Failed: #{status}").and have_field("Title", with: "Milk")
      expect(page_errors.drop(index)).to match [start_with("react_mount: POST /answers")]
    end
  end

  it "is a failure when the token is refused, or the connection is lost, and can be tried again", not_in: %i[firefox webkit] do
    answer { head :no_content }
    open_form hears: %w[onFailure onError]
    page.driver.browser.network.offline_mode
    click_on "Save"
    expect(page).to have_state "Failed: 0"
    page.driver.browser.network.emulate_network_conditions(offline: false)
    run_js "document.querySelector('meta[name=csrf-token]').content = 'old'"
    click_on "Save"

    expect(page).to have_state("Failed: 422").and have_field("Title", with: "Milk")
    expect([trace, page_errors]).to eq [[0, 422], []]
  end

  it "is never run as a script" do
    answer { head :found, location: "/" and response.headers["Location"] = "javascript:trace.push(1)" }
    save
    expect(page).to have_state "Failed: 200"
  end

  it "comes from the new address after a 307" do
    answer { render json: { title: [request.request_method] }, status: 422 }
    save action: "/renamed"
    expect(page).to have_state '{"title":["POST"]}'
  end

  it "can't take the token to another origin with a 307" do
    open_form hears: ["onFailure"]
    url = elsewhere("/pages/done")
    answer { redirect_to url, status: 307, allow_other_host: true }
    click_on "Save"

    expect(page).to have_state "Failed: 0"
    expect(Network.requests).not_to include "/pages/done"
  end

  it "is reported if it has errors that a closed Form can't show" do
    answer { render json: { title: ["is taken"] }, status: 422 }
    held = Network.hold(/answers/)
    save
    click_on "Close"
    held.close

    eventually { expect(page_errors).to match [include("POST /answers")] }
  end

  { "without Turbo" => [], "with Turbo" => ["turbo"] }.each do |name, with|
    describe "that redirects, #{name}," do
      let(:libraries) { with }

      it "is one GET after a DELETE's 302, with the flash and the fragment, and the Form is busy until then" do
        answer { redirect_to "/pages/done#é", notice: "Gone", allow_other_host: true }
        held = Network.hold(/done/)
        open_form method: "delete"
        # The browser answers no question while a plain visit is pending, so the page has to speak for itself.
        run_js <<~JS
          const again = () => { document.forms[0].requestSubmit(); fetch("/up"); };
          const later = () => setTimeout(() => setTimeout(again));
          for (const type of ["beforeunload", "turbo:visit"]) addEventListener(type, later);
          setTimeout(() => document.forms[0].requestSubmit());
        JS
        eventually { expect(Network.requests).to include("/up") }
        held.close

        expect(page).to have_text "Done Gone"
        expect([current_url[%r{/pages.*}], Network.requests.grep(/done|answers/), stayed?])
          .to eq ["/pages/done#%C3%A9", %w[/answers /pages/done], with.any?]
      end

      it "loads the same page again" do
        answer { redirect_to "/pages/main#end", notice: "Saved" }
        save
        expect(page).to have_text("Saved").and have_state("{}")
      end

      it "goes to another origin" do
        visit "/up"
        url = elsewhere("/pages/done")
        answer { redirect_to url, allow_other_host: true }
        save
        expect(page).to have_current_path url, url: true
      end

      it "is followed when a route gives it, and when the Form has been closed" do
        held = Network.hold(/moved/)
        save action: "/moved"
        click_on "Close"
        held.close
        expect(page).to have_text "Done"
      end
    end
  end

  describe "with Turbo" do
    let(:libraries) { ["turbo"] }

    { 200 => "onSuccess", 422 => "onError" }.each do |status, callback|
      it "is applied as a Turbo Stream with a #{status}" do
        answer_with_stream status
        save %(#{memo(hears: [callback])}<p id="news"></p>)

        expect(page).to have_text("Streamed").and have_field("Title", with: "Milk")
        expect([trace.size, page_errors]).to eq [1, []]
      end
    end

    it "doesn't take back a user who has left" do
      answer { redirect_to "/pages/done" }
      define_page :other, "Other", with: libraries
      held = Network.hold(/answers/)
      save %(#{memo(hears: ["onSuccess"])}<a href="/pages/other">Leave</a>)
      click_on "Leave"
      expect(page).to have_text "Other"
      run_js "addEventListener('turbo:visit', () => trace.push('visit'))"
      held.close

      eventually { expect(trace).to match [include("location" => end_with("/pages/done"))] }
    end

    it "navigates the Form's frame, or the page that its target names" do
      answer { redirect_to "/pages/done", notice: request.headers["Turbo-Frame"] || "whole" }
      save %(Outside <turbo-frame id="box">#{memo}</turbo-frame>)
      expect(page).to have_text("Outside Framed box").and have_current_path("/pages/main")

      save %(<turbo-frame id="box" target="_top">#{memo}</turbo-frame>)
      expect(page).to have_text("Done whole").and have_current_path("/pages/done")
    end

    it "is a plain visit under data-turbo=false" do
      answer { redirect_to "/pages/done" }
      save %(<div data-turbo="false">#{memo}</div>)
      expect(page).to have_text "Done"
      expect(stayed?).to be false
    end
  end
end
