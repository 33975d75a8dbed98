# frozen_string_literal: true

kinds = Bench::Libraries
ours, *peers = libraries = kinds.load(kinds::ReactRails.new, kinds::TurboMount.new, kinds::ReactOnRails.new)
ReactMount.config.defaults = "0.2"
Bench::App.boot

islands = libraries.index_with { |library| library.islands(Bench::App.controller.view_context) }

sent_props = lambda do |html|
  page = Nokogiri::HTML5.fragment(html)
  holder = page.at("script[data-component-name]")&.text || page.at("div").find { |name, _| name.include?("props") }.last
  JSON.parse(holder)
end

# From Rails 8.1, to_json is nearly as fast as our encoder.
speed_up = Rails.gem_version >= Gem::Version.new("8.1") ? 1.5 : 3
sizes = {}
times = Bench::TableProps::SIZES.index_with do |rows|
  props = Bench::TableProps.of(rows)
  sizes[rows] = islands.to_h do |library, island|
    # The second, since react_on_rails' first also has the page's context.
    html = Array.new(2) { island.call("Table", props) }.last
    abort "#{library} did not send the props that it was given." unless sent_props.call(html) == props.as_json
    [library, html.bytesize]
  end
  Bench::Rounds.run(islands.transform_values { |island| Bench::Rounds.timed { island.call("Table", props) } })
end

headings = ["Rows", "Peer", "react_mount", "Peer's", "Speed-up", "Our share of its bytes", "Target"]
Bench::Report.print("The helper, on #{Bench::App::VERSIONS}", headings) do
  times.keys.product(peers) do |rows, peer|
    mine, theirs = times[rows].values_at(ours, peer)
    share = sizes[rows].values_at(ours, peer).reduce(:fdiv)
    target = "#{at_least(speed_up, theirs / mine)}; bytes #{at_most(0.6, share, "60%")}" if rows == 100 && peer.is_a?(kinds::ReactRails)
    row count(rows), peer, time(mine), time(theirs), ratio(theirs / mine), percent(share), target
  end
end

Bench::Report.growth("The helper, from 100 rows to 1,000, on #{Bench::App::RAILS}", times[100], times[1000])
