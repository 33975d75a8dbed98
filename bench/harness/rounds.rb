# frozen_string_literal: true

module Bench
  # Measures contenders in turn, so that they share whatever else the machine is doing.
  module Rounds
    WARM_UP_SECONDS = QUICK ? 0.01 : 0.5
    BATCH_SECONDS = QUICK ? 0.01 : 0.07

    class << self
      # A contender is a lambda that returns one measurement. Gives a Sample for each.
      #
      #   Rounds.run({ ours: Rounds.timed { … }, peer: Rounds.timed { … } }) => { ours:, peer: }
      def run(contenders, rounds: 9)
        values = contenders.transform_values { [] }
        (QUICK ? 1 : rounds).times do |round|
          contenders.to_a.rotate(round).each { |name, contender| values[name] << contender.call }
        end
        values.transform_values { |list| Sample.new(list) }
      end

      # A contender that gives the seconds of one call of the block, with its share of garbage collection.
      def timed(&block)
        batched do |count|
          GC.start
          seconds { count.times { block.call } }
        end
      end

      # The same, for work that keeps its own time. The block does it `count` times and returns the seconds.
      def batched(&batch)
        count = 1
        # The first call may start a process.
        batch.call(count)
        count *= 2 while (spent = batch.call(count)) < WARM_UP_SECONDS / 2
        count = (count * BATCH_SECONDS / spent).ceil
        -> { batch.call(count) / count }
      end

      def seconds
        start = now
        yield
        now - start
      end

      def now = Process.clock_gettime(Process::CLOCK_MONOTONIC)
    end
  end
end
