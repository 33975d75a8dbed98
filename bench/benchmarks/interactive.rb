# frozen_string_literal: true

require "net/http"

ON_PAGE = 5
PROPS = { items: Array.new(10) { |id| { id:, name: "Item #{id}" } } }.freeze

kinds = Bench::Libraries
ours, = libraries = kinds.load(kinds::ReactRails.new, kinds::TurboMount.new, kinds::ReactOnRails.new, kinds::Inertia.new)
ReactMount.config.defaults = "0.2"
Bench::App.boot

# Nothing is prerendered, so a component is interactive once it is there. Typing in each proves that.
visit = lambda do |url|
  Bench::Chromium.open do |page|
    Bench::Chromium.slow_down(page)
    page.command("Page.addScriptToEvaluateOnNewDocument", source: <<~JS)
      window.interactive = new Promise((resolve) => {
        const check = () => document.querySelectorAll("input").length === #{ON_PAGE} && resolve(performance.now());
        new MutationObserver(check).observe(document, { subtree: true, childList: true });
      });
    JS
    page.go_to(url)
    Bench::Chromium.run(page, <<~JS).symbolize_keys
      const seconds = (await interactive) / 1000;
      if ([...document.querySelectorAll("ul")].some((list) => getComputedStyle(list).display !== "grid")) {
        throw new Error("A component has no styles");
      }
      for (const input of document.querySelectorAll("input")) {
        input.focus();
        document.execCommand("insertText", false, "Item 3");
      }
      await new Promise((resolve) => setTimeout(resolve));
      if (document.querySelectorAll("li").length !== #{ON_PAGE}) throw new Error("A component ignored its input");

      const files = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
      return { seconds, requests: files.length, bytes: files.reduce((sum, file) => sum + file.encodedBodySize, 0) };
    JS
  end
end

usual, large = Bench.sizes(100)
last = {}
times = { usual => ["HTTP/2", "HTTP/1.1"], large => ["HTTP/2"] }.flat_map do |size, protocols|
  app = Bench::ManyComponents.new(size)
  names = app.names.first(ON_PAGE)
  Bench::App.build(app.folder)
  urls = libraries.index_with do |library|
    url = Bench::Site.page(->(view) { library.page(view, names, PROPS) }, head: ->(view) { library.head(view, app, names) })
    # The first request makes the peer's build.
    Net::HTTP.start("127.0.0.1", URI(url).port, nil, read_timeout: 300) { |http| http.get(URI(url).path).value }
    url
  end

  protocols.map do |protocol|
    contenders = urls.to_h do |library, plain|
      url = protocol == "HTTP/2" ? Bench::Site.over_http2(plain) : plain
      [library, -> { (last[[size, library]] = visit.call(url)).fetch(:seconds) }]
    end
    [[size, protocol], Bench::Rounds.run(contenders, rounds: protocol == "HTTP/2" ? 3 : 2)]
  end
end.to_h

headings = ["Components in the app", "Protocol", "Library", "Interactive after", "Our speed-up", "Gzipped", "Requests", "Target"]
Bench::Report.print("A page of #{ON_PAGE} components on slow 4G", headings) do
  times.to_a.product(libraries) do |((size, protocol), samples), library|
    lead = samples[library] / samples[ours] if library != ours
    row count(size), protocol, library, time(samples[library]), lead && ratio(lead), bytes(last[[size, library]][:bytes]),
        last[[size, library]][:requests], lead && at_least(1, lead)
  end
end

Bench::Report.growth("The time to interactive, from #{usual} components in the app to #{large}",
                     times[[usual, "HTTP/2"]], times[[large, "HTTP/2"]], limit: 1.2)
