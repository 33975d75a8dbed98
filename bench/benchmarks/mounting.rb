# frozen_string_literal: true

Bench::App.boot
usual, large = sizes = Bench.sizes(1000)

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

contenders = pages.keys.product(sizes).index_with { |name, size| -> { mount.call(pages[name], size) } }
times = Bench::Rounds.run(contenders, rounds: 5)

Bench::Report.print("Mounting", ["Islands", "react_mount", "createRoot loop", "Cost", "Target"]) do
  sizes.each do |size|
    ours, peer = times.values_at([:ours, size], [:peer, size])
    row count(size), time(ours), time(peer), ratio(ours / peer), (at_most(1.2, ours / peer) if size == usual)
  end
end

pairs = sizes.map { |size| { "react_mount" => times[[:ours, size]], "createRoot loop" => times[[:peer, size]] } }
Bench::Report.growth("Mounting, from #{usual} islands to #{large}", *pairs)
