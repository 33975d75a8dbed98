# frozen_string_literal: true

RSpec.describe "What a Form sends" do
  include_context "with a Form"

  before { answer { head :no_content } }

  def sent = eventually { expect(received).not_to be_empty } && received.last

  it "has its named fields, nested attributes, a file and the token" do
    answer { render json: params[:memo].to_unsafe_h.merge(file: params[:memo][:file].read) }
    open_form method: "patch", hears: ["onSuccess"]
    attach_file "File", PROJECT_ROOT.join("LICENSE")
    click_on "Save"

    data = { "title" => "Milk", "file" => PROJECT_ROOT.join("LICENSE").read, "tags" => %w[a b],
             "lines_attributes" => { "0" => { "text" => "é & ü" } } }
    eventually { expect(trace).to match [include("status" => 200, "data" => data)] }
    expect([sent.request_method, page_errors]).to eq ["PATCH", []]
  end

  it "leaves out a file that was not chosen" do
    save
    expect(sent.params[:memo].keys).to eq %w[title lines_attributes tags]
  end

  it "follows its button's name, formaction and formmethod" do
    save method: "patch", button: { name: "draft", value: "yes", formAction: "/answers/a?b=1&b=2", formMethod: "post" }
    expect([sent.request_method, sent.fullpath, sent.params[:draft]]).to eq ["POST", "/answers/a?b=1&b=2", "yes"]
  end

  it "takes its method from a button as Rails writes one" do
    save method: "patch", button: { name: "_method", value: "delete", formMethod: "post" }
    expect(sent.request_method).to eq "DELETE"
  end

  it "is an ordinary visit for a GET, with no token" do
    save action: "/pages/done", method: "get"
    expect(page).to have_text "Done"
    expect(current_url).to include("title%5D=Milk").and(satisfy { |url| !url.match?(/token|_method/) })
  end

  it "has no token for another origin" do
    posts = []
    define_page(:other) { (posts << [request.headers["X-CSRF-Token"], params.keys.grep(/memo|token/)]) && render(plain: "Other") }
    visit "/up"
    save action: elsewhere("/pages/other")

    expect(page).to have_text "Other"
    expect(posts).to eq [[nil, ["memo"]]]
  end

  it "has the token for another window" do
    save target: "_blank"
    expect(sent.params[:memo][:title]).to eq "Milk"
  end

  it "is nothing when onSubmit cancels, or the question is declined" do
    save hears: ["onSubmit"]
    open_form button: { "data-turbo-confirm" => "Sure?" }
    dismiss_confirm("Sure?") { click_on "Save" }
    fill_in "Title", with: "Tea"
    accept_confirm("Sure?") { click_on "Save" }

    sent
    expect(received.map { |request| request.params[:memo][:title] }).to eq ["Tea"]
  end

  it "is one request for two submits, and for a double click that the answer comes between" do
    open_form hears: ["onSuccess"]
    run_js "document.forms[0].requestSubmit(document.querySelector('button')); document.forms[0].requestSubmit()"
    eventually { expect(trace.size).to eq 1 }
    expect(page).to have_state "{}"
    run_js "document.querySelector('button').dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true, cancelable: true }))"
    fill_in "Title", with: "Tea"
    click_on "Save"

    eventually { expect(trace.size).to eq 2 }
    expect(received.map { |request| request.params[:memo][:title] }).to eq %w[Milk Tea]
  end

  it "is sent once by the component when the submit comes before its script" do
    answer { render json: { title: ["is taken"] }, status: 422 }
    script = Network.hold(/Memo-/)
    define_form "<%= javascript_tag(nonce: true) { raw #{EarlyInput::PATIENCE[%r{<script>(.*)</script>}m, 1].inspect} } %>" \
                "#{memo(method: "put", button: { name: "draft", value: "yes" })}"
    start_visit "/pages/main"
    fill_in "Title", with: "Milk"
    click_on "Save"
    script.close

    expect(page).to have_state('{"title":["is taken"]}').and have_field("Title", with: "Milk")
    expect(received.map { |request| [request.request_method, request.params[:draft]] }).to eq [%w[PUT yes]]
  end

  it "works with no script, given the token for its action" do
    answer { redirect_to "/pages/done", notice: params[:memo][:file].original_filename }
    save_without_script = <<~ERB
      <% @without_tags = true %>
      <% token = form_authenticity_token(form_options: { action: "/answers", method: "patch" }) %>
      <%= react_component "Memo", { action: "/answers", method: "patch", token: }, prerender: :static %>
    ERB
    open_form save_without_script
    attach_file "File", PROJECT_ROOT.join("LICENSE")
    click_on "Save"

    expect(page).to have_text "Done LICENSE"
    expect([sent.request_method, sent.headers["React-Mount-Form"]]).to eq ["PATCH", nil]
  end

  it "prerenders no token, so that its HTML can be cached" do
    expect(render_html(memo(method: "patch")).css("input").map { |input| input["name"] }.grep_v(/\Amemo/)).to eq ["_method"]
  end
end
