# frozen_string_literal: true

# Serves the pages that an example defines, at /pages/<name>.
class PagesController < ActionController::Base
  LIBRARIES = {
    "turbo" => "@hotwired/turbo/dist/turbo.es2017-umd.js",
    "stimulus" => "@hotwired/stimulus/dist/stimulus.umd.js",
    "turbolinks" => "turbolinks/dist/turbolinks.js",
    "dompurify" => "dompurify/dist/purify.js",
    "jquery" => "jquery/dist/jquery.js",
    "pjax" => "jquery-pjax/jquery.pjax.js"
  }.freeze

  cattr_accessor :actions, default: {}

  prepend_view_path FIXTURES.join("views")
  layout -> { turbo_frame_request? ? "turbo_rails/frame" : "pages" }
  skip_forgery_protection
  react_context { @context }

  def show = instance_exec(&actions.fetch(params[:name]) { proc { head :not_found } })

  def library
    send_file PROJECT_ROOT.join("node_modules", LIBRARIES.fetch(params[:name])), type: "text/javascript",
                                                                                 disposition: nil
  end
end

Rails.application.routes.prepend do
  get "/libraries/:name", to: "pages#library"
  match "/pages/:name(/*rest)", to: "pages#show", via: %i[get post]
end
Rails.application.reload_routes!

module Pages
  # `with` lists LIBRARIES, and `head` is more HTML for the head. A block is the action in place of `erb`.
  def define_page(name, erb = nil, with: [], head: "", context: nil, &action)
    PagesController.actions[name.to_s] = proc do
      @libraries = with
      @head = head
      @context = context
      action ? instance_exec(&action) : render(inline: erb, layout: true, formats: :html, content_type: "text/html")
    end
  end

  def visit_page(erb, **options)
    define_page(:main, erb, **options)
    visit "/pages/main"
  end

  def render_erb(erb, **locals) = PagesController.render(inline: erb, locals:)

  def render_html(erb, **locals) = Nokogiri::HTML5.fragment(render_erb(erb, **locals))

  # The layout records these.
  def page_errors = js("errors")

  def island_events = js("events")

  # What components have pushed to window.trace.
  def trace = js("trace")

  def wait_for_islands = expect(page).to(have_no_css("[data-react-status=pending]", visible: :all))
end

RSpec.configure do |config|
  config.include Pages
  config.after { PagesController.actions.clear }
end
