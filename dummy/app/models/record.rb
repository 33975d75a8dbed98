# frozen_string_literal: true

# One line of the ledger. A credit's amount is positive, and a debit's negative.
class Record < ApplicationRecord
  DATES = Date.new(1900)..Date.new(2099, 12, 31)
  LARGEST_AMOUNT = 1_000_000_000

  validates :date, presence: true
  validates :date, inclusion: { in: DATES, message: "must be between 1900 and 2099" }, allow_nil: true
  validates :title, presence: true, length: { maximum: 80 }
  validates :amount, numericality: { other_than: 0, in: -LARGEST_AMOUNT..LARGEST_AMOUNT }

  after_commit :broadcast_statement

  private

  def broadcast_statement
    Statement.new.islands.each { |target, props| broadcast_react_props_to :ledger, target:, props: }
  end
end
