# frozen_string_literal: true

require "minitest"
require_relative "testing"
require_relative "testing/assertions"

Minitest::Test.include ReactMount::Testing::Assertions
