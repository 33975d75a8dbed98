# frozen_string_literal: true

if Record.none?
  [
    [84, "Opening balance", "3200.00"],
    [77, "Studio rent", "-1150.00"],
    [68, "Invoice 41: brand refresh", "2850.00"],
    [59, "Font licences", "-249.00"],
    [47, "Studio rent", "-1150.00"],
    [40, "Workshop tickets", "960.00"],
    [33, "New laptop", "-1899.00"],
    [24, "Invoice 42: shop redesign", "4400.00"],
    [16, "Studio rent", "-1150.00"],
    [9, "Train to the print fair", "-86.40"],
    [4, "Poster sales", "612.50"],
    [1, "Coffee beans", "-32.90"]
  ].each { |days_ago, title, amount| Record.create!(date: Date.current - days_ago, title:, amount:) }
end
