# frozen_string_literal: true

module Bench
  # What Chromium downloads for a page, with an empty cache, apart from the page itself.
  class Traffic
    NOTE_MOUNT = 'addEventListener("react-mount:mounted", () => { window.mountedAt ??= performance.now() }, true)'
    EARLY = 'return performance.getEntriesByType("resource").filter((file) => file.startTime < window.mountedAt)' \
            ".map((file) => file.name)"

    def initialize(url)
      @initiators = {}
      Chromium.open do |page|
        page.on("Network.requestWillBeSent") do |event|
          @initiators[event.dig("request", "url")] ||= initiator_of(event["initiator"]) || url
        end
        page.command("Page.addScriptToEvaluateOnNewDocument", source: NOTE_MOUNT)
        page.go_to(url)
        yield page if block_given?
        page.network.wait_for_idle!(duration: 0.5)
        @early = Chromium.run(page, EARLY)
        @bodies = page.network.traffic.select { |exchange| exchange.url.start_with?("http") && exchange.url != url }
                      .to_h { |exchange| [exchange.url, exchange.response.body] }
      end
    end

    # What was asked for before the first island had mounted.
    def before_mount = dup.keep { |url| @early.include?(url) }

    def except(files) = dup.keep { |url| files.exclude?(File.basename(url)) }

    def requests = @bodies.size

    # Gzipped here, so that it doesn't matter how each contender's files were sent.
    def gzipped_size = @bodies.values.sum { |body| Zlib.gzip(body, level: Zlib::BEST_COMPRESSION).bytesize }

    def text = @bodies.values.join("\n")

    def react? = text.include?("react.dev/errors")

    # 1 when the page itself asks for every file, and one more for each file that has to arrive before another is known.
    def depth = @bodies.keys.map { |url| depth_of(url) }.max

    protected

    def keep(&wanted) = tap { @bodies = @bodies.select { |url, _| wanted.call(url) } }

    private

    def depth_of(url) = @bodies.key?(url) ? 1 + depth_of(@initiators.fetch(url)) : 0

    def initiator_of(initiator) = initiator.dig("stack", "callFrames", 0, "url").presence || initiator["url"]
  end
end
