# frozen_string_literal: true

Bench::App.boot

# Hidden, so that layout doesn't dilute the difference.
pages = { ours: Bench::Site::OUR_TAGS, peer: Bench::Esbuild.script_tag("peers/by-hand.js") }
        .transform_values { |head| Bench::Site.page("<main hidden></main>", head:) }
tile = Bench::App.helper.call("Tile", { label: "Tile" })

# From inserting the elements to the last component's effect. One island goes first, so that all code is loaded.
mount = lambda do |url, size|
  Bench::Chromium.open(url) { |page| Bench::Chromium.run(page, <<~JS) }
    async function mount(size) {
      const parent = document.createElement("div");
      parent.innerHTML = #{tile.to_json}.repeat(size);
      let waiting = size;
      const mounted = new Promise((resolve) => { window.onTileMounted = () => { if (!--waiting) resolve(); }; });

      const start = performance.now();
      document.querySelector("main").append(parent);
      window.mountByHand?.(parent);
      await mounted;
      const seconds = (performance.now() - start) / 1000;

      if (parent.querySelectorAll("button").length !== size) throw new Error("Some islands are empty");
      return seconds;
    }
    await mount(1);
    return mount(#{size});
  JS
end

contenders = pages.keys.product([1000, 10_000]).index_with { |name, size| -> { mount.call(pages[name], size) } }
times = Bench::Rounds.run(contenders, rounds: 9)

Bench::Report.print("mounting", ["Islands", "react_mount", "createRoot loop", "Cost", "Target"]) do
  [1000, 10_000].each do |size|
    ours, peer = times.values_at([:ours, size], [:peer, size])
    row count(size), time(ours), time(peer), ratio(ours / peer), (at_most(1.2, ours / peer) if size == 1000)
  end
end

Bench::Report.print("mounting: time for each island, at 10,000 beside 1,000", %w[Contender Growth Target],
                    note: "Linear growth is 1. The target leaves a fifth for noise.") do
  ours, peer = pages.keys.map { |name| times[[name, 10_000]] / times[[name, 1000]] * 0.1 }
  row "react_mount", ratio(ours), at_most(1.2, ours)
  row "createRoot loop", ratio(peer)
end
