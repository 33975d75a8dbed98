# frozen_string_literal: true

class CreateRecords < ActiveRecord::Migration[7.0]
  def change
    create_table :records do |t|
      t.date :date, null: false
      t.string :title, null: false
      t.decimal :amount, precision: 12, scale: 2, null: false
      t.timestamps
    end
  end
end
