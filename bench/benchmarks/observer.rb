# frozen_string_literal: true

Bench::App.boot

heads = { ours: Bench::Site::OUR_TAGS, peer: Bench::Esbuild.script_tag("peers/by-hand.js") }

# Each await lets the observer run.
change = <<~JS
  const [main, changes] = [document.querySelector("main"), 5000];
  const start = performance.now();
  for (let index = 0; index < changes; index++) {
    main.innerHTML = "<p>A <b>small</b> change</p>";
    await null;
  }
  return (performance.now() - start) / 1000 / changes;
JS

contenders = heads.keys.product([100, 100_000]).index_with do |name, elements|
  body = "<main hidden></main><div hidden><%= raw '<p><b></b></p>' * #{elements / 2} %></div>"
  page = Bench::Chromium.open(Bench::Site.page(body, head: heads[name]))
  -> { Bench::Chromium.collect_garbage(page) && Bench::Chromium.run(page, change) }.tap(&:call)
end
times = Bench::Rounds.run(contenders, rounds: 11)

Bench::Report.print("The observer: one small change to the page",
                    ["Elements", "react_mount", "No observer", "Cost", "Beside the small page", "Target"],
                    note: "A cost that doesn't follow the page's size gives 1. The target leaves a fifth for noise.") do
  small, huge = [100, 100_000].map { |elements| times.values_at([:ours, elements], [:peer, elements]) }
  growth = huge.first / small.first
  row count(100), *small.map { |sample| time(sample) }, ratio(small.reduce(:/))
  row count(100_000), *huge.map { |sample| time(sample) }, ratio(huge.reduce(:/)), ratio(growth), at_most(1.2, growth)
end

# The browser's own cost of reporting changes, which any library that watches the page pays.
idle = "#{heads[:peer]}<script>new MutationObserver(() => {}).observe(document, { subtree: true, childList: true })</script>"
grids = heads.merge(idle:).transform_values do |head|
  Bench::Chromium.open(Bench::Site.page('<%= react_component "Grid", size: 2000 %>', head:)).tap do |page|
    Bench::Chromium.run(page, "window.mountByHand?.(document)")
    Bench::Chromium.wait_for(page, "window.rerender")
  end
end

rerenders = [false, true].product([false, true]).index_with do |replace, layout|
  rerender = <<~JS
    document.body.hidden = #{!layout};
    document.body.offsetHeight;
    const [before, start] = [document.querySelector("td").textContent, performance.now()];
    // Several in a row, so that each turn has its share of garbage collection.
    const repeats = #{layout ? 2 : 10};
    for (let index = 0; index < repeats; index++) {
      rerender(#{replace});
      await null;
      document.body.offsetHeight;
    }
    const seconds = (performance.now() - start) / 1000 / repeats;
    if (document.querySelector("td").textContent === before) throw new Error("Nothing was rendered");
    // Painting would otherwise fall in the other contender's turn.
    document.body.hidden = true;
    return seconds;
  JS
  turns = grids.transform_values { |page| -> { Bench::Chromium.run(page, rerender) }.tap(&:call) }
  Bench::Rounds.run(turns, rounds: layout ? 5 : 15)
end

Bench::Report.print("The observer: React re-renders 2,000 rows of 6 cells",
                    ["Change", "Timed", "react_mount", "No observer", "Cost", "Of an empty observer", "Target"]) do
  rerenders.each do |(replace, layout), samples|
    samples => { ours:, peer:, idle: empty }
    row replace ? "Every row replaced" : "Every cell's text", layout ? "script and layout" : "script",
        time(ours), time(peer), ratio(ours / peer), ratio(empty / peer), at_most(1.05, ours / peer)
  end
end
