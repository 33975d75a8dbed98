# frozen_string_literal: true

require "view_component"

# Serves views from files, with the components of spec/fixtures/overlap.
module Views
  # Renders its content, and an island of its own.
  class CardComponent < ViewComponent::Base
    def initialize(how)
      super()
      @how = how
    end

    def call = tag.section(helpers.react_component("Says", { text: "card" }, prerender: @how) + content)
  end

  # Like Phlex, it writes to a buffer of its own.
  Buffered = Struct.new(:how) do
    def render_in(view, **, &block)
      html = +"<aside>" << view.react_component("Says", { text: "buffered" }, prerender: how)
      (html << (block ? view.capture(&block).to_s : "") << "</aside>").html_safe
    end

    def format = :html
  end

  def self.included(group)
    group.let(:views) { Pathname(Dir.mktmpdir) }
    group.around do |example|
      store = ActionView::PartialRenderer.collection_cache
      ActionView::PartialRenderer.collection_cache = Rails.cache.tap(&:clear)
      example.run
    ensure
      ActionView::PartialRenderer.collection_cache = store
      views.rmtree
    end
    group.before do
      use_components FIXTURES.join("overlap")
      configure check_props: :off
    end
  end

  def write_views(files, folder = views) = files.each { |name, erb| folder.join(name).tap { _1.dirname.mkpath }.write(erb) }

  # The response's body. The views see the assigns, and `how`, which is the value for `prerender:`.
  def served(how: true, folder: views, assigns: {}, query: "", **rendering)
    define_page :main, context: { user: "ada" } do
      prepend_view_path folder
      { how:, **assigns }.each { |name, value| instance_variable_set(:"@#{name}", value) }
      # Or else Rack::ETag reads a streamed body first.
      headers["Last-Modified"] = Time.now.httpdate
      render(**rendering)
    end
    Rack::MockRequest.new(Rails.application).get("/pages/main#{query}", "HTTP_VERSION" => "HTTP/1.1").body.force_encoding("UTF-8")
  end

  # Numbers the ids, which are random, and takes out the sizes of a streamed body's chunks.
  def plain(html)
    ids = Hash.new { |all, id| all[id] = "id#{all.size}" }
    html.gsub(/r\h{12}/) { |id| ids[id] }.gsub(/(?:\A|\r\n)\h+\r\n/, "")
  end

  def outcomes(&)
    events = []
    ActiveSupport::Notifications.subscribed(->(event) { events << event.payload }, "prerender.react_mount", &)
    events.map { |payload| payload.values_at(:component, :outcome) }
  end

  def stored = Rails.cache.instance_variable_get(:@data).keys.map { |key| Marshal.dump(Rails.cache.read(key)) }.join

  def says(text, options = "") = %(<%= react_component "Says", { text: #{text.inspect} }, prerender: @how#{options} %>)

  def call(name, props = "{}", options = "") = %(<%= react_component "#{name}", #{props}, prerender: @how#{options} %>)

  def texts(html) = Nokogiri::HTML5(html).css("[data-react-class]").map(&:text)
end
