# frozen_string_literal: true

require "react_mount"
%w[island second_request subject differences expectation wait fixture].each { |name| require_relative "testing/#{name}" }

module ReactMount
  # What RSpec and Minitest tests both get. Only react_mount/rspec and react_mount/minitest load it.
  #
  # `from:` is HTML, a response, a Capybara page or an element. The default is what the test last rendered or visited.
  module Testing
    # A helper was given something that it can't work with, or a component failed in the browser.
    class Failure < Error; end

    # @rbs!
    #   def react_fixture_folder: () -> String

    # The props of the one island of that name, as its component gets them. Strings and symbols both work as keys.
    # A deferred prop is given as its value.
    #
    #   react_props("Totals")[:balance] # => 1250
    #: (String | Symbol, ?from: untyped) -> Hash[String, untyped]
    def react_props(name, from: react_subject)
      Subject.new(from).props_of(name.to_s)
    end

    # Writes those props to a JSON file for JavaScript tests to import, and returns its path.
    #
    #   save_react_props "Records/Table" # => spec/fixtures/react/Records/Table.json
    #: (String | Symbol, ?to: String | Pathname, ?from: untyped) -> Pathname
    def save_react_props(name, to: "#{name}.json", from: react_subject)
      Fixture.write(Rails.root.join(react_fixture_folder, to), react_props(name, from:))
    end

    # Waits until the islands of that name are interactive. With no name, it waits for all that load at once.
    #: (?(String | Symbol)?, ?wait: Numeric?, ?from: untyped) -> void
    def wait_for_react(name = nil, wait: nil, from: react_subject)
      Wait.new(Subject.new(from), name&.to_s).call(wait)
    end

    private

    # A kind of test may have several of these, and leave some of them unused.
    #: () -> untyped
    def react_subject
      test = self #: untyped
      return test.rendered if test.respond_to?(:rendered)
      return test.response if test.respond_to?(:response) && test.response
      return test.page if test.respond_to?(:page)

      raise Failure, "There is no page to look for React components in. Render or request one first, or pass from:."
    end
  end
end
