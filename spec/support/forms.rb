# frozen_string_literal: true

# Answers a <Form> at /answers as an example says, behind Rails' CSRF check.
class AnswersController < ActionController::Base
  cattr_accessor :answer, :received

  protect_from_forgery with: :exception
  self.per_form_csrf_tokens = true
  # This is what PublicExceptions sends in production.
  rescue_from(ActionController::InvalidAuthenticityToken) do
    render json: { status: 422, error: "Unprocessable Content" }, status: 422
  end

  def show
    received << request
    instance_exec(&answer)
  end
end

Rails.application.routes.prepend do
  match "/answers(/:name)", to: "answers#show", via: :all
  post "/moved", to: redirect("/pages/done", status: 302)
  post "/renamed", to: redirect("/answers", status: 307)
  resources :memos
end
Rails.application.reload_routes!

RSpec.shared_context "with a Form" do
  let(:libraries) { [] }
  let(:received) { AnswersController.received }

  before do
    use_components FIXTURES.join("forms")
    ReactMount.build.manifest
    AnswersController.received = Concurrent::Array.new
    define_page :done, %(Done <%= notice %> <turbo-frame id="box">Framed <%= notice %></turbo-frame>), with: libraries
  end

  def answer(&block) = AnswersController.answer = block

  def memo(options = "prerender: true", **props)
    %(<%= react_component "Memo", #{{ action: "/answers", **props }.inspect}, #{options} %>)
  end

  def define_form(erb)
    define_page(:main, with: libraries) do
      @head = helpers.csrf_meta_tags
      response.headers["Content-Security-Policy"] = "connect-src 'self'; script-src 'self' 'nonce-one'"
      request.content_security_policy_nonce_generator = ->(_) { "one" }
      render inline: "<%= notice %>#{erb}", layout: true
    end
  end

  def open_form(erb = nil, **props)
    define_form erb || memo(**props)
    visit "/pages/main"
    wait_for_islands
    run_js "window.stayed = true"
    fill_in "Title", with: "Milk"
  end

  def save(...)
    open_form(...)
    click_on "Save"
  end

  def have_state(text) = have_css("output", exact_text: text)

  def stayed? = js("window.stayed === true")

  # The same server, under another origin.
  def elsewhere(path) = "http://localhost:#{page.server.port}#{path}"
end
