# frozen_string_literal: true

require "react-rails"

Rails.application.config.react.sprockets_strategy = false
Bench::App.boot

helpers = { ours: Bench::App.helper, peer: Bench::App.helper(React::Rails::ViewHelper) }

results = Bench::TableProps::SIZES.map do |size|
  props = Bench::TableProps.of(size)
  sizes = helpers.to_h do |name, helper|
    html = helper.call("Table", props)
    sent = JSON.parse(Nokogiri::HTML5.fragment(html).at("div")["data-react-props"])
    abort "#{name} did not send the props that it was given." unless sent == props.as_json
    [name, html.bytesize]
  end
  times = Bench::Rounds.run(helpers.transform_values { |helper| Bench::Rounds.timed { helper.call("Table", props) } })
  [size, times, sizes]
end

Bench::Report.print("helper: time of one call", %w[Rows react_mount react-rails Speed-up Target]) do
  results.each do |size, times, _|
    times => { ours:, peer: }
    row count(size), time(ours), time(peer), ratio(peer / ours), (at_least(3, peer / ours) if size == 100)
  end
end

Bench::Report.print("helper: bytes of HTML", %w[Rows react_mount react-rails Share Target]) do
  results.each do |size, _, sizes|
    sizes => { ours:, peer: }
    row count(size), bytes(ours), bytes(peer), ratio(ours.fdiv(peer)), (at_most(0.6, ours.fdiv(peer)) if size == 100)
  end
end
