# frozen_string_literal: true

module Matrix
  # One suite on one pair: a run of bin/test in a copy of its own.
  class Job
    # npm's cache may hold a package's list of versions from before the one that a lockfile has just taken.
    FRESH_FROM_NPM = { "npm_config_prefer_offline" => "false", "npm_config_prefer_online" => "true" }.freeze

    attr_reader :failures

    def initialize(template, name, files, logs:)
      @template = template
      @name = name.chomp("/")
      @files = files
      @slug = "#{template.pair}-#{@name}".gsub(/[^\w.-]/, "-")
      @logs = logs
    end

    def to_s = "#{@template.pair} #{@name}"

    def passed? = @passed

    def run
      @copy = Copy.new(@template.root.dirname.join(@slug), @template.pair, from: @template.root)
      test(@logs.join("#{@slug}.log"))
      @failures = @output.scan(/^rspec (.*)|^ FAIL +(.*)/).flatten.compact
    end

    # RSpec records its failures only if it reached the end, and Vitest never does. Without them, everything runs again.
    def rerun
      statuses = @copy.root.join("tmp/rspec_status")
      recorded = statuses.exist? && statuses.read.include?("| failed") && !statuses.read.include?("| unknown")
      test(@logs.join("#{@slug}.rerun.log"), *("--only-failures" if recorded), env: FRESH_FROM_NPM)
    end

    def summary
      counts = @output[/^\d+ examples?, .*/] || @output[/^ +Tests +(.*)/, 1]
      "#{passed? ? "passed" : "FAILED"}  #{to_s.ljust(48)} #{@seconds.round.to_s.rjust(4)} s  #{counts}"
    end

    def report = "\n=== #{self}\n#{@output}"

    private

    def test(log, *options, env: {})
      started = Process.clock_gettime(Process::CLOCK_MONOTONIC)
      @passed = @copy.run("bin/test", *@files, *options, env:, log: log.tap { log.write("") })
      @seconds = Process.clock_gettime(Process::CLOCK_MONOTONIC) - started
      @output = log.read(encoding: "UTF-8").scrub.gsub(/\e\[[\d;]*m/, "")
      @copy.remove if passed?
    end
  end
end
