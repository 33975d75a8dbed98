# frozen_string_literal: true

module ReactMount
  # For durations and deadlines, which setting the system's time must not move.
  module Clock
    # In seconds.
    #: () -> Float
    def self.now = Process.clock_gettime(Process::CLOCK_MONOTONIC)
  end
end
