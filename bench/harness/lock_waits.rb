# frozen_string_literal: true

module Bench
  # How often a thread has to wait for Ruby's lock, beside one that computes.
  module LockWaits
    # A thread that computes gives the lock up only once another has waited this long.
    SLICE_SECONDS = 0.1

    def self.count(&)
      busy = Thread.new { loop { 1000.times.sum } }
      # This thread then starts with a whole slice of its own.
      sleep 0.001
      (Rounds.seconds(&) / SLICE_SECONDS).floor
    ensure
      busy.kill.join
    end
  end
end
