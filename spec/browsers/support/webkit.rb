# frozen_string_literal: true

require_relative "web_driver"

# WebKitGTK's MiniBrowser, which needs a display.
class Webkit < WebDriver
  def self.path = Ferrum::Browser::Binary.find("WebKitWebDriver")

  # WebKit keeps scripts in memory whatever their headers say, so each example has an origin of its own.
  def visit(url) = super(url.sub("127.0.0.1", "example-#{@examples.to_i}.localhost"))

  def reset!
    @examples = @examples.to_i + 1
    super
  end

  # The browser's own button skips the entries that were made with no gesture.
  def go_back = execute_script("history.back()")

  # The driver finds no element in an array, and Capybara passes one first.
  def execute_script(script, *args)
    return super unless args.first.is_a?(Array)

    list, *rest = args
    super("const all = [...arguments]; return (function () { #{script}\n})(all.splice(0, #{list.size}), ...all)", *list, *rest)
  end

  # The driver raises this when the page leaves in the middle of a command.
  def evaluate_script(...)
    super
  rescue Selenium::WebDriver::Error::NoSuchFrameError
    super
  end

  def invalid_element_errors = [*super, Selenium::WebDriver::Error::NoSuchFrameError]

  private

  def start
    port = Ports.free
    path = self.class.path or raise "WebKitWebDriver is missing. On Debian, run bin/setup."
    launch("xvfb-run", "--auto-servernum", path, "--port=#{port}", port:).close
    { url: "http://127.0.0.1:#{port}", capabilities: }
  end
end
