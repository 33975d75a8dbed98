# frozen_string_literal: true

module Bench
  # Props for components/Table.tsx: rows of six fields, with some text that has to be escaped.
  module TableProps
    SIZES = [1, 100, 1000].freeze
    TITLES = ["Studio rent", "Paper & ink", "Café with Zoë", "Invoice for the shop's redesign", "Train ticket"].freeze

    def self.of(size)
      rows = Array.new(size) do |index|
        { id: index + 1, title: "#{TITLES[index % TITLES.size]} #{index}", date: (Date.new(2026) + index).iso8601,
          amount: (index * 7.31).round(2) + 0.5, paid: index.even?, category: %w[office travel sales][index % 3] }
      end
      { rows: }
    end
  end
end
