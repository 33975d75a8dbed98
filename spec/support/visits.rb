# frozen_string_literal: true

# Moves between pages that have Turbo.
module Visits
  TURBO_CHUNK = %r{/turbo-\w+\.digested\.js}

  def turbo_page(name, erb = nil, **options, &) = define_page(name, erb, with: ["turbo"], **options, &)

  # Follows a link, or goes :back or :forward, and waits for the visit to end.
  def go(link)
    before = js("window.loads ??= (addEventListener('turbo:load', () => loads++), 0)")
    %i[back forward].include?(link) ? run_js("history.#{link}()") : click_on(link)
    eventually { expect(js("window.loads")).to be > before }
  end

  # The code for Turbo wraps this method as it starts.
  def wait_for_turbo_code = eventually { expect(js("Object.hasOwn(history, 'pushState')")).to be true }

  def refresh_page = run_js(%(Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>')))
end
