# frozen_string_literal: true

QUERY_SECONDS = 0.5
HEADINGS = ["Network", "Measure", "react_mount", "Beside", "Its time", "Cost", "Target"].freeze

Bench::Libraries.load(Bench::Libraries::Inertia.new)
ReactMount.config.defaults = "0.2"
app = Bench::ManyComponents.new(0, root: Bench::ROOT.join("tmp/apps/asking"), template: "asking_app")
Bench::App.boot(components: app.folder)
INERTIA_TAGS = app.vite("inertia-asking") { ["inertia.js"] }.tags("inertia.js")

class SalesController < ApplicationController
  prepend_view_path Bench::ROOT.join("templates/asking_app/views")
  layout "asking"

  def plain = render(react_component: "Sales", props: { page:, total: 42 }, prerender: true)

  def ours = render(react_component: "Sales", props: { page:, total: ReactMount.defer { query } }, prerender: true)

  def peer
    @tags = INERTIA_TAGS
    render inertia: "Sales", props: { page:, total: InertiaRails.defer { query } }
  end

  private

  def page = params.fetch(:page, 1).to_i

  def query = sleep(QUERY_SECONDS) && 42
end

origin = Bench::Site.page.sub(%r{/pages/.*}, "")
Rails.application.routes.draw { %w[plain ours peer].each { |action| get action, to: "sales##{action}" } }

visit = lambda do |action, slow|
  Bench::Chromium.open do |page|
    Bench::Chromium.slow_down(page) if slow
    page.command("Page.addScriptToEvaluateOnNewDocument", source: <<~JS)
      window.shown = (selector, text) => new Promise((resolve) => {
        const check = () => document.querySelector(selector)?.textContent === text && resolve(performance.now());
        new MutationObserver(check).observe(document, { subtree: true, childList: true, characterData: true });
      });
      window.total = shown("output", "42");
      window.painted = new Promise((resolve) => {
        new PerformanceObserver((list) => resolve(list.getEntries()[0].startTime)).observe({ type: "paint", buffered: true });
      });
    JS
    page.go_to("#{origin}/#{action}")
    Bench::Chromium.run(page, <<~JS).symbolize_keys.transform_values { |milliseconds| milliseconds / 1000.0 }
      const [paint, value] = await Promise.all([painted, total]);
      const reloads = [];
      for (const number of #{action == :plain ? [] : [2, 3, 4]}) {
        const [start, done] = [performance.now(), shown("button", `${number}`)];
        document.querySelector("button").click();
        reloads.push((await done) - start);
      }
      return { paint, value, reload: reloads.sort((a, b) => a - b)[1] ?? 0 };
    JS
  end
end

actions = %i[plain ours peer]
actions.each { |action| visit.call(action, false) }
results = { "Loopback" => false, "Slow 4G" => true }.transform_values do |slow|
  visits = actions.index_with { [] }
  Bench::Rounds.run(actions.index_with { |action| -> { visits[action] << visit.call(action, slow) } }, rounds: slow ? 3 : 7)
  visits.transform_values { |list| list.first.keys.index_with { |key| Bench::Sample.new(list.pluck(key)) } }
end

Bench::Report.print("Deferred props and reloads, with a query of 500 ms", HEADINGS) do
  results.each do |network, times|
    [["First paint", :paint, :plain, "A page with no query", 1.1], ["The value on screen", :value, :peer, "inertia_rails", 1],
     ["A reload with no query", :reload, :peer, "inertia_rails", nil]].each do |measure, key, other, title, limit|
      ours, theirs = times.values_at(:ours, other).pluck(key)
      row network, measure, time(ours), title, time(theirs), ratio(ours / theirs), limit && at_most(limit, ours / theirs)
    end
  end
end
