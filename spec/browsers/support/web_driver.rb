# frozen_string_literal: true

require "selenium-webdriver"

# A browser that speaks WebDriver. A subclass starts it, and gives Selenium's options for reaching it.
class WebDriver < Capybara::Selenium::Driver
  # Makes elements behave as Cuprite's do.
  module Node
    # Turbo learns of a scroll only at the next frame, and WebDriver would click before that.
    def click(*, **)
      driver.evaluate_async_script(<<~JS, self)
        const [element, done] = arguments, before = scrollY;
        element.scrollIntoView({ block: "nearest", behavior: "instant" });
        scrollY === before ? done() : requestAnimationFrame(() => requestAnimationFrame(() => done()));
      JS
      super
    end

    def visible_text
      # A page that leaves in the middle gives nil.
      text = driver.evaluate_script("arguments[0].innerText ?? arguments[0].textContent", self) if visible?
      text.to_s.strip.squeeze("\n")
    end
  end

  def initialize(app)
    super(app, browser: :remote)
    Capybara::Selenium::Node.prepend(Node)
  end

  def browser
    return super if @browser

    @folder = Dir.mktmpdir("browser")
    pid = Process.pid
    at_exit { stop if Process.pid == pid }
    options.merge!(start)
    super.tap do |browser|
      # The files to attach are on the browser's own machine.
      browser.file_detector = nil
      options[:browser] = :local
      browser.manage.window.resize_to(1200, 900)
    end
  end

  def visit(url)
    execute_script("window.isOldPage = !arguments[0].includes('#') || arguments[0].split('#')[0] != location.href.split('#')[0]", url)
    super
    loaded = "!window.isOldPage && location.href != 'about:blank' && document.readyState == 'complete'"
    Timeout.timeout(60) { sleep 0.01 until evaluate_script(loaded) }
  end

  def press(*keys) = browser.action(duration: 0).send_keys(*keys).perform

  private

  # Commands must not wait for a page to load, since examples hold its scripts back.
  def capabilities(**more) = Selenium::WebDriver::Remote::Capabilities.new(page_load_strategy: "none", **more)

  def launch(*command, port:)
    log = PROJECT_ROOT.join("tmp/browser.log").tap { |path| path.dirname.mkpath }
    homes = %w[HOME XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME TMPDIR].index_with(@folder)
    @process = Process.detach(spawn(homes, *command, in: File::NULL, %i[out err] => [log.to_s, "a"], pgroup: true))
    Timeout.timeout(60) do
      TCPSocket.new("127.0.0.1", port)
    rescue Errno::ECONNREFUSED
      raise "#{command.first} has stopped. See #{log}." if @process.join(0.1)

      retry
    end
  end

  def stop
    Process.kill(:TERM, -@process.pid) if @process
    @process&.join(10)
  rescue Errno::ESRCH
    nil
  ensure
    FileUtils.rm_rf(@folder)
  end
end
