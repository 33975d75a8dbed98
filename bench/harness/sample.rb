# frozen_string_literal: true

module Bench
  # One figure from each round.
  class Sample
    attr_reader :values

    def initialize(values)
      @values = values
    end

    def median = quantile(0.5)

    def spread = [quantile(0.25), quantile(0.75)]

    # Round by round, so that a busy moment weighs on both sides of a ratio.
    def /(other) = Sample.new(values.zip(other.values.cycle).map { |mine, theirs| mine.fdiv(theirs) })

    def -(other) = Sample.new(values.zip(other.values).map { |mine, theirs| mine - theirs })

    def *(other) = Sample.new(values.map { |value| value * other })

    private

    def quantile(fraction)
      position = (values.size - 1) * fraction
      below, above = values.sort.values_at(position.floor, position.ceil)
      below + ((above - below) * (position % 1))
    end
  end
end
