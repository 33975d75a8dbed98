# frozen_string_literal: true

Bench::App.boot
visits = Bench::QUICK ? 8 : 200

turbo = Bench::Esbuild.script_tag("peers/turbo.js")
by_hand = "#{Bench::Esbuild.script_tag("peers/by-hand.js")}" \
          "<script>addEventListener('turbo:load', () => mountByHand(document))</script>"
islands = <<~ERB
  <%= react_component "Width" %>
  <%= react_component "Width", {}, prerender: true %>
  <%= react_component "Width", {}, load: :visible %>
  <%= react_component("Width") { tag.input } %>
  <%= react_component "Tile", { label: "Never woken" }, load: :interaction %>
  <%= react_component "Tile", { label: "Never woken" }, load: { media: "print" } %>
ERB

# It ends on a page with no island, and empties Turbo's cache, whose copies are Turbo's to keep.
tour = lambda do |page, urls, visits|
  Bench::Chromium.run(page, <<~JS)
    const [empty, ...urls] = #{urls.to_json};
    const visit = (url) => new Promise((resolve) => {
      addEventListener("turbo:load", resolve, { once: true });
      Turbo.visit(url);
    });
    for (let index = 0; index < #{visits}; index++) {
      await visit(urls[index % urls.length]);
      while (document.querySelectorAll("output").length < 4) await new Promise(requestAnimationFrame);
      const islands = [...document.querySelectorAll("[data-react-class]")];
      (window.seen ??= []).push(...islands.map((island) => new WeakRef(island)));
      const container = Object.keys(islands[0]).find((key) => key.startsWith("__reactContainer"));
      window.rootPrototype = Object.getPrototypeOf(islands[0][container].stateNode);
    }
    await visit(empty);
    await new Promise((resolve) => setTimeout(resolve, 500));
    Turbo.cache.clear();
  JS
end

census = lambda do |page|
  3.times { Bench::Chromium.collect_garbage(page) }
  prototype = page.command("Runtime.evaluate", expression: "rootPrototype").dig("result", "objectId")
  roots = page.command("Runtime.queryObjects", prototypeObjectId: prototype, objectGroup: "census")
  page.command("Runtime.releaseObjectGroup", objectGroup: "census")
  counters = page.command("Memory.getDOMCounters")
  { "React roots" => Integer(roots.dig("objects", "description")[/\d+/]),
    "Detached islands" => Bench::Chromium.run(page, "return seen.filter((island) => island.deref()).length"),
    "Listeners" => counters["jsEventListeners"], "DOM nodes" => counters["nodes"] }
end

(first, ours), (peer,) = { Bench::Site::OUR_TAGS => [4, visits - 4], by_hand => [4] }.map do |head, legs|
  urls = ["", islands, islands].map { |body| Bench::Site.page(body, head: turbo + head) }
  Bench::Chromium.open(urls.first) do |page|
    legs.map { |count| tour.call(page, urls, count).then { census.call(page) } }
  end
end

note = "The loop never unmounts, and shows what a leak looks like. Turbo, React and the driver each keep a fixed\n" \
       "number of listeners, so there the target is no more than after 4 visits."
Bench::Report.print("Left after Turbo visits and a garbage collection",
                    ["Kind", "After 4", "After #{visits}", "createRoot loop, after 4", "Target"], note:) do
  limits = { "React roots" => 0, "Detached islands" => 0, "Listeners" => first["Listeners"] }
  ours.each do |kind, left|
    row kind, count(first[kind]), count(left), count(peer[kind]), (at_most(limits[kind], left) if limits[kind])
  end
end
