# frozen_string_literal: true

# Calls the helper as a view would, and reads its HTML as a browser would.
module Islands
  def new_view = PagesController.new.tap { |controller| controller.request = ActionDispatch::TestRequest.create }.view_context

  def island(...) = Nokogiri::HTML5.fragment(new_view.react_component(...)).first_element_child

  def props_sent(props, options = {})
    JSON.parse(island("Specs/Echo", props, options)["data-react-props"] || "{}", allow_duplicate_key: true)
  end

  def prerendered(name, props = {}, **options, &) = island(name, props, { prerender: true, **options }, &)

  def renderer_pid = Integer(prerendered("Specs/Server.Pid").at("p")["data-pid"])

  # A zombie counts as gone: in a container, nothing may be there to reap it.
  def running?(pid) = IO.popen(["ps", "-o", "stat=", "-p", pid.to_s], &:read).match?(/\A\s*[^Z\s]/)
end

RSpec.configure { |config| config.include Islands }
