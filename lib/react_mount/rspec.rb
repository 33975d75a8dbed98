# frozen_string_literal: true

require "rspec/core"
require "rspec/expectations"
require_relative "testing"
require_relative "testing/matchers"

RSpec.configure { |config| config.include ReactMount::Testing::Matchers }
