# frozen_string_literal: true

# The ledger's figures, shaped as props.
class Statement
  def initialize(records = Record.order(:date, :id).to_a)
    @records = records
  end

  # The props of the front page's live islands, by their ids.
  def islands = { "totals" => totals, "records" => { records: rows }, "chart" => { points: daily_balances } }

  def totals
    credit, debit = @records.map(&:amount).partition(&:positive?).map { |amounts| amounts.sum(0.to_d) }
    { credit:, debit:, balance: credit + debit }
  end

  def rows = @records.reverse.map { |record| record.slice(:id, :date, :title, :amount) }

  def daily_balances
    balance = 0
    @records.group_by(&:date).map { |date, records| { date:, balance: balance += records.sum(&:amount) } }
  end

  def months
    @records.group_by { |record| record.date.beginning_of_month }
            .map { |month, records| { month:, **Statement.new(records).totals } }.reverse
  end
end
