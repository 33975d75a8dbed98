# frozen_string_literal: true

require "selenium-webdriver"

# Carries Selenium's commands to Firefox, in place of geckodriver, which Debian lacks. Firefox implements WebDriver
# itself, and takes each command by name, as JSON after its length.
class Marionette < Selenium::WebDriver::Remote::Http::Common
  NAMES = {
    get: "Navigate", get_current_url: "GetCurrentURL", find_child_element: "FindElement", find_child_elements: "FindElements",
    get_element_css_value: "GetElementCSSValue", get_element_shadow_root: "GetShadowRoot", set_timeout: "SetTimeouts",
    actions: "PerformActions", get_all_cookies: "GetCookies"
  }.freeze
  ROUTES = Selenium::WebDriver::Remote::Bridge::COMMANDS.to_h do |command, (verb, path)|
    [command, [verb, /\A#{path.gsub(/:(\w+)/) { "(?<#{Regexp.last_match(1).camelize(:lower)}>[^/]+)" }}\z/]]
  end.freeze

  def initialize(socket)
    super()
    @socket = socket
    @count = 0
    receive
  end

  def call(verb, path, body)
    command, (_, route) = ROUTES.find { |_, (known, pattern)| verb == known && path.match?(pattern) }
    error, result = exchange("WebDriver:#{NAMES[command] || command.to_s.camelize}",
                             parameters(command, route.match(path).named_captures, body.as_json || {}))
    value = result.is_a?(Hash) && result.key?("value") ? result["value"] : result
    Selenium::WebDriver::Remote::Response.new(error ? 500 : 200, { "value" => error || value })
  end

  private

  def parameters(command, captures, body)
    case command
    when :new_session then body.dig("capabilities", "alwaysMatch")
    when :find_child_element, :find_child_elements then body.merge("element" => captures["id"])
    when :take_screenshot then { full: false }
    else captures.except("sessionId").merge(body)
    end
  end

  def exchange(name, parameters)
    json = JSON.generate([0, @count += 1, name, parameters])
    @socket.write("#{json.bytesize}:#{json}")
    receive.last(2)
  end

  def receive = JSON.parse(@socket.read(Integer(@socket.gets(":").chop)).force_encoding(Encoding::UTF_8))
end
