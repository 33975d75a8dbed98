# frozen_string_literal: true

# A fresh clone has no database, and any spec may use the dummy app's model.
RSpec.configure do |config|
  config.before(:suite) do
    Rails.root.join("storage").mkpath
    ActiveRecord::Migration.suppress_messages { load Rails.root.join("db/schema.rb") }
  end
end
