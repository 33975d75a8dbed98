# frozen_string_literal: true

source "https://rubygems.org"

gemspec

# Each file in gemfiles/ sets its version, and has a lockfile of its own.
rails = @rails_version || "7.2"
gem "json", "< 3" if %w[7.0 7.1 8.0].include?(rails)
gem "rails", "~> #{rails}.0"

# The RubyGems that comes with Ruby 3.1 compiles later versions from source, which takes minutes.
gem "nokogiri", *("< 1.18" if rails < "8")
gem "sqlite3", *("< 2" if rails < "8")

# The dummy app
gem "importmap-rails"
gem "propshaft"
gem "puma"
gem "stimulus-rails"
gem "turbo-rails"

group :test do
  gem "alba", require: false
  gem "capybara"
  gem "coffee-script", require: false
  gem "cuprite"
  gem "dry-initializer", require: false
  gem "dry-struct", require: false
  gem "haml"
  gem "jbuilder"
  gem "jsbundling-rails", require: false
  gem "rspec-rails"
  gem "slim"
  gem "sprockets-rails", require: false
  gem "view_component", require: false

  # The manual's recipes run on the default Rails alone.
  unless @rails_version
    gem "i18n-js", require: false
    gem "js-routes", require: false
    gem "typelizer", require: false
  end
end

unless @rails_version
  # For Firefox and WebKit. Later versions need Ruby 3.2.
  gem "selenium-webdriver", "~> 4.32.0", group: :test, require: false

  group :lint do
    gem "rbs-inline", require: false
    gem "rubocop", require: false
    gem "steep", require: false
  end
end
