ActiveRecord::Schema[7.0].define(version: 2026_01_01_000000) do
  create_table "records", force: :cascade do |t|
    t.date "date", null: false
    t.string "title", null: false
    t.decimal "amount", precision: 12, scale: 2, null: false
    t.datetime "created_at", null: false
    t.datetime "updated_at", null: false
  end
end
