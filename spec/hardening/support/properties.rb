# frozen_string_literal: true

# Checks a claim against many generated cases. SEED=7 tries other cases than the usual ones, and SEED=random new ones.
# SCALE=10 tries ten times as many.
module Properties
  SEED = ENV["SEED"] == "random" ? Random.rand(2**31) : Integer(ENV.fetch("SEED", 1))
  SCALE = Integer(ENV.fetch("SCALE", 1))

  def for_all(cases)
    (cases * SCALE).times do |index|
      @random = Random.new((SEED * 1_000_000) + index)
      yield
    rescue RSpec::Expectations::ExpectationNotMetError, StandardError => e
      raise e.exception("Case #{index} failed. Repeat it with SEED=#{SEED} SCALE=#{SCALE}.\n#{e.message}")
    end
  end

  attr_reader :random

  def one_of(*choices) = choices[random.rand(choices.size)]

  def up_to(most, &) = Array.new(random.rand(most + 1), &)

  def chance?(probability) = random.rand < probability
end
