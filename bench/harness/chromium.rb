# frozen_string_literal: true

require "ferrum"

module Bench
  # Tabs of one headless Chromium. Each has a process and a cache of its own.
  module Chromium
    TIMEOUT_SECONDS = 120
    FLAGS = %w[disable-gpu disable-quic no-first-run disable-background-networking disable-component-update
               disable-sync allow-insecure-localhost].concat(Process.euid.zero? ? ["no-sandbox"] : []).freeze
    # Lighthouse's: 150 ms for a round trip, 1.6 Mbit/s down and 750 kbit/s up.
    SLOW_4G = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 }.freeze

    class << self
      # Returns a Ferrum page. With a block, it yields the page and closes it.
      def open(url = nil)
        context = browser.contexts.create
        page = context.create_page
        page.go_to(url) if url
        block_given? ? yield(page) : page
      ensure
        context&.dispose if block_given?
      end

      # Runs the body of an async function in the page, and returns its result.
      def run(page, script)
        reply = page.command("Runtime.evaluate", expression: "(async () => { #{script} })()", awaitPromise: true,
                                                 returnByValue: true)
        failure = reply["exceptionDetails"]
        raise "The page's script failed: #{failure.dig("exception", "description") || failure}" if failure

        reply.dig("result", "value")
      end

      def wait_for(page, condition)
        run(page, "while (!(#{condition})) await new Promise((resolve) => setTimeout(resolve, 10));")
      end

      def slow_down(page) = page.command("Network.emulateNetworkConditions", **SLOW_4G)

      def collect_garbage(page) = page.command("HeapProfiler.collectGarbage")

      private

      def browser
        @browser ||= Ferrum::Browser.new(browser_options: FLAGS.index_with(nil), process_timeout: 60,
                                         timeout: TIMEOUT_SECONDS).tap { |browser| at_exit { browser.quit } }
      end
    end
  end
end
