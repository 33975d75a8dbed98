# frozen_string_literal: true

require_relative "config/application"

# What a benchmark can use. bin/bench loads this, then runs one file of benchmarks/ in a process of its own.
module Bench
  ROOT = Pathname(__dir__)

  ROOT.glob("harness/*.rb").each { |file| autoload file.basename(".rb").to_s.camelize, file.to_s }
end

$stdout.sync = true
