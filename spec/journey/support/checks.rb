# frozen_string_literal: true

module Journey
  # What has to hold after each step.
  module Checks
    SIGHT = File.read(File.join(__dir__, "sight.js")).lines.drop(1).join.sub(/;\s*\z/, "")

    # As `eventually`, for a page that may be loading anew.
    def soon
      eventually do
        yield
      rescue Ferrum::JavaScriptError, Ferrum::NoExecutionContextError, Ferrum::BrowserError => e
        raise RSpec::Expectations::ExpectationNotMetError, e.message
      end
    end

    def wait_until(condition) = soon { expect(js("!!(#{condition})")).to be(true), "Never true: #{condition}" }

    def shown_data = JSON.parse(js("stamp.dataset.json"), symbolize_names: true)

    def fields = js("Object.fromEntries([...document.querySelectorAll('input:not([type=hidden])')].map((f) => [f.name, f.value]))")

    def expect_a_fresh_load
      soon do
        address, release = js("[location.href, document.querySelector('[data-release]')?.dataset.release]")
        data = shown_data.merge(pane: release&.to_i)
        expect(JSON.pretty_generate(js(SIGHT))).to eq JSON.pretty_generate(fresh_sight(address, data))
        expect(js("[...document.querySelectorAll('[data-state]')].filter((f) => f.value !== f.dataset.state).length")).to eq 0
      end
      expect(page_errors).to be_empty
    end

    # The block stays on the page, so it may change no field and not scroll.
    def keeping_text_and_place
      before = [fields, js("scrollY")]
      yield
      expect_a_fresh_load
      expect([fields, js("scrollY")]).to eq before
    end

    private

    # A second browser loads the address, with nothing held back.
    def fresh_sight(address, data)
      (@fresh_sights ||= {})[[address, data]] ||= using_session(:fresh) do
        visit "#{address}#{address.include?("?") ? "&" : "?"}#{{ data: data.to_json }.to_query}"
        wait_until "!document.querySelector('[data-react-class]:not([data-react-status=mounted],[data-react-load=interaction])')"
        settle
        js(SIGHT)
      end
    end
  end
end
