# frozen_string_literal: true

module Bench
  # A Markdown table, and the formats of its cells. A figure is a number or a Sample.
  #
  #   Report.print("Helper", %w[Rows Ours Peer Speed-up Target]) do
  #     row 100, time(ours), time(peer), ratio(peer / ours), at_least(3, peer / ours)
  #   end
  class Report
    def self.print(title, headings, note: nil, &block)
      report = new(headings)
      report.instance_exec(&block)
      puts "", "## #{title}", "", report.lines
      puts "", note if note
    end

    def initialize(headings)
      @rows = [headings]
    end

    def row(*cells) = @rows << Array.new(@rows.first.size) { |column| cells[column].to_s }

    def lines
      widths = @rows.transpose.map { |column| column.map(&:size).max }
      [@rows.first, widths.map { |width| "-" * width }, *@rows.drop(1)].map do |cells|
        "| #{cells.zip(widths).map { |cell, width| cell.ljust(width) }.join(" | ")} |"
      end
    end

    def time(seconds)
      value = median(seconds)
      unit, scale = { "s" => 1, "ms" => 1e3 }.find { |_, factor| value.abs * factor >= 1 } || ["µs", 1e6]
      "#{number(value * scale)} #{unit}"
    end

    def bytes(size) = "#{count(size)} B"

    def count(figure) = ActiveSupport::NumberHelper.number_to_delimited(median(figure).round)

    def ratio(figure)
      spread = " [#{figure.spread.map { |value| number(value) }.join("–")}]" if figure.is_a?(Sample)
      "#{number(median(figure))}×#{spread}"
    end

    def at_least(limit, figure, label = limit) = verdict("≥ #{label}", median(figure) >= limit)

    def at_most(limit, figure, label = limit) = verdict("≤ #{label}", median(figure) <= limit)

    private

    def verdict(target, met) = "#{target}: #{met ? "met" : "MISSED"}"

    def median(figure) = figure.is_a?(Sample) ? figure.median : figure

    def number(value) = ActiveSupport::NumberHelper.number_to_rounded(value, precision: 3, significant: true)
  end
end
