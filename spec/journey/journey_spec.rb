# frozen_string_literal: true

require_relative "../hardening/support/properties"
require_relative "support/checks"
require_relative "support/mishaps"
require_relative "support/site"
require_relative "support/steps"

# SEED=7 or SEED=random takes another journey, and SCALE=10 one that is ten times as long.
RSpec.describe "A random journey through a Turbo app", type: :system do
  include Properties
  include Visits
  include Journey::Checks
  include Journey::Steps
  include Journey::Mishaps

  let(:random) { Random.new(Properties::SEED) }
  let(:steps) { [] }
  let(:site) do
    sources = FIXTURES.join("journey").children.to_h { |path| [path.basename.to_s, path.read] }
    Journey::Site.new(use_scratch_components(sources))
  end

  it "leaves the page after each step as a fresh load has it, with no typed text gone" do
    site.serve(self)
    visit "/pages/home"
    expect_a_fresh_load

    (2 * Journey::Steps::WEIGHTS.values.sum * Properties::SCALE).times do
      step = next_step
      steps << +step.to_s
      public_send(step)
      Network.reset
      expect_a_fresh_load
    end
  rescue RSpec::Expectations::ExpectationNotMetError, StandardError => e
    raise e.exception("Step #{steps.size} of SEED=#{Properties::SEED} failed, after: #{steps.last(12).join(", ")}\n#{e.message}")
  end
end
