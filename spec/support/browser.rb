# frozen_string_literal: true

require "capybara/cuprite"

# The browser, and ways to ask it things.
module Browser
  # Or firefox, or webkit.
  NAME = ENV.fetch("SPEC_BROWSER", "chromium").to_sym
  FLAGS = %w[disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync]
          .concat(Process.euid.zero? ? ["no-sandbox"] : []).to_h { |flag| [flag, nil] }.freeze

  # On a busy machine Ferrum can return before the page has loaded, since it gives loading only 0.1 s to begin.
  class Driver < Capybara::Cuprite::Driver
    def visit(url)
      super
      Timeout.timeout(options[:timeout]) { sleep 0.01 until evaluate_script("document.readyState") == "complete" }
    end

    def press(*keys) = browser.keyboard.type(*keys)
  end

  def js(expression, *args) = page.evaluate_script(expression, *args)

  def run_js(script, *args) = page.execute_script(script, *args)

  # Types wherever the focus is.
  def press(*keys) = page.driver.press(*keys)

  # Resolves once the browser has had a frame and a task, by when the driver has seen every change.
  def settle = page.evaluate_async_script("requestAnimationFrame(() => setTimeout(arguments[0]))")

  # `visit` waits for the page's load, which a held request would block.
  def start_visit(path)
    define_page :start, "Start"
    visit "/pages/start"
    run_js("location.href = arguments[0]", path)
  end

  def eventually(seconds = Capybara.default_max_wait_time)
    deadline = Process.clock_gettime(Process::CLOCK_MONOTONIC) + seconds
    begin
      yield
    rescue RSpec::Expectations::ExpectationNotMetError
      raise if Process.clock_gettime(Process::CLOCK_MONOTONIC) > deadline

      sleep 0.02
      retry
    end
  end
end

# The same engine without the browser's own windows, which take half of the time.
ENV["BROWSER_PATH"] ||= Ferrum::Browser::Binary.find("chromium-headless-shell")

Capybara.server = :puma, { Silent: true, Threads: "0:12" }
# Only a failure waits this long, and bin/matrix keeps every core busy.
Capybara.default_max_wait_time = 20
Capybara.save_path = "tmp/capybara"
Capybara.register_driver(:chromium) do |app|
  Browser::Driver.new(app, window_size: [1200, 800], browser_options: Browser::FLAGS.dup,
                           process_timeout: 60, timeout: 60)
end

unless Browser::NAME == :chromium
  require_relative "../browsers/support/#{Browser::NAME}"
  Capybara.register_driver(Browser::NAME) { |app| Browser::NAME.to_s.camelize.constantize.new(app) }
end

RSpec.configure do |config|
  config.filter_run_excluding not_in: ->(names) { Array(names).include?(Browser::NAME) }
  config.include Browser
  config.before(type: :system) do
    driven_by Browser::NAME
    ReactMount.build.manifest
  end
end
