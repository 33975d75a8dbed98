# frozen_string_literal: true

module Bench
  # A Markdown table, and the formats of its cells. A figure is a number or a Sample.
  #
  #   Report.print("Helper", %w[Rows Ours Peer Speed-up Target]) do
  #     row 100, time(ours), time(peer), ratio(peer / ours), at_least(3, peer / ours)
  #   end
  class Report
    # Ten, and a fifth for noise.
    LINEAR = 12

    def self.print(title, headings, note: nil, &block)
      report = new(headings)
      report.instance_exec(&block)
      puts "", "### #{title}", "", report.lines
      puts "", note if note
    end

    # How each contender's time grows with ten times the work. Ours is the first, and has to stay within `limit`.
    def self.growth(title, small, large, limit: LINEAR)
      print(title, %w[Contender Growth Target]) do
        small.each_with_index do |(name, sample), index|
          growth = large.fetch(name) / sample
          row name, ratio(growth), (at_most(limit, growth) if index.zero?)
        end
      end
    end

    def self.aside(text) = puts("", text)

    def initialize(headings)
      @rows = [headings]
    end

    def row(*cells) = @rows << Array.new(@rows.first.size) { |column| cells[column].to_s }

    def lines = [@rows.first, ["---"] * @rows.first.size, *@rows.drop(1)].map { |cells| "| #{cells.join(" | ")} |" }

    def time(seconds)
      value = median(seconds)
      unit, scale = { "s" => 1, "ms" => 1e3 }.find { |_, factor| value.abs * factor >= 1 } || ["µs", 1e6]
      "#{number(value * scale)} #{unit}"
    end

    def bytes(size) = "#{count(size)} B"

    def percent(share) = "#{(median(share) * 100).round}%"

    def count(figure) = ActiveSupport::NumberHelper.number_to_delimited(median(figure).round)

    def ratio(figure)
      spread = " [#{figure.spread.map { |value| number(value) }.join("–")}]" if figure.is_a?(Sample) && figure.values.many?
      "#{number(median(figure))}×#{spread}"
    end

    def at_least(limit, figure, label = limit) = verdict("≥ #{label}", median(figure) >= limit)

    def at_most(limit, figure, label = limit) = verdict("≤ #{label}", median(figure) <= limit)

    def number(value) = ActiveSupport::NumberHelper.number_to_rounded(value, precision: 3, significant: true, delimiter: ",")

    private

    def verdict(target, met) = "#{target}: #{met ? "met" : "**missed**"}"

    def median(figure) = figure.is_a?(Sample) ? figure.median : figure
  end
end
