# frozen_string_literal: true

require_relative "config/application"

# What a benchmark can use. bin/bench loads this, then runs one file of benchmarks/ in a process of its own.
module Bench
  ROOT = Pathname(__dir__)
  # Puma's, as in a new Rails app.
  THREADS = 3
  QUICK = ENV["BENCH_QUICK"].present?
  TIME_LIMIT_SECONDS = Integer(ENV.fetch("BENCH_TIME_LIMIT", 600))

  ROOT.glob("harness/*.rb").each { |file| autoload file.basename(".rb").to_s.camelize, file.to_s }

  # The usual size and ten times that. A quick run takes a tenth of each.
  def self.sizes(usual) = [usual, usual * 10].map { |size| QUICK ? size / 10 : size }
end

$stdout.sync = true

Thread.new do
  sleep Bench::TIME_LIMIT_SECONDS
  abort "#{$PROGRAM_NAME} took more than #{Bench::TIME_LIMIT_SECONDS} s. Set BENCH_TIME_LIMIT to give it longer."
end
