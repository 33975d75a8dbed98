# frozen_string_literal: true

source "https://rubygems.org"

gemspec

gem "rails", "~> #{ENV.fetch("RAILS_VERSION", "7.2")}.0"

# The dummy app
gem "importmap-rails"
gem "propshaft"
gem "puma"
gem "sqlite3"
gem "stimulus-rails"
gem "turbo-rails"

group :test do
  gem "alba", require: false
  gem "capybara"
  gem "cuprite"
  gem "dry-initializer", require: false
  gem "dry-struct", require: false
  gem "haml"
  gem "jbuilder"
  gem "rspec-rails"
  gem "slim"
  gem "view_component", require: false
end

group :lint do
  gem "rbs-inline", require: false
  gem "rubocop", require: false
  gem "steep", require: false
end
