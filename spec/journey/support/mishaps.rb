# frozen_string_literal: true

module Journey
  # The steps in which the network is slow or fails, or the app is deployed.
  module Mishaps
    # Goes back the moment that the next page is there, before its islands have mounted.
    def hurry
      entry = js("navigation.currentEntry.key")
      return unless current_build?

      run_js "addEventListener('turbo:load', () => { window.turned = true; history.back() }, { once: true }); window.turned = false"
      click_on "To #{choose_from(Site::PAGES.keys - [page_name])}"
      wait_until "window.turned !== false && navigation.currentEntry.key === '#{entry}'"
      wait_for_visit
    end

    # Shows Turbo's preview, if it has one.
    def slow_page
      # The browser's driver would wait for a reload that is held.
      return unless current_build?

      name = choose_from(Site::PAGES.keys - [page_name])
      response = Network.hold(%r{/pages/#{name}})
      moving do
        click_on "To #{name}"
        2.times { settle }
        response.close
      end
    end

    # The user types, and the server sends changes, while a script is on its way.
    def slow_chunk
      chunk = Network.hold(some_chunk)
      reload
      typed = type(%w[note in-block]).slice("note", "in-block") if page_name != "home"
      changing(-> { chunk.close }) { morphs? && choose_from(%i[morph stream]) == :morph ? refresh_page : send_changes }
      expect_a_fresh_load
      expect(fields).to include typed if typed
    end

    def failed_chunk
      Network.fail(some_chunk, times: 1)
      reload
      wait_until "!document.querySelector('[data-react-status=pending]:not([data-react-load])')"
    end

    def deploy
      site.deploy
      @outdated = js("performance.timeOrigin")
      choose_from(%i[frame stream]).then { |step| public_send(step) }
    end

    private

    def some_chunk
      names = ReactMount.build.manifest.files["browser"].filter_map { |file| file[/\A(.+)-\w+\.digested\.js\z/, 1] }
      %r{/#{choose_from(names.uniq.sort - ["react_mount"])}-\w+\.digested\.js}
    end

    def reload
      run_js "window.old = true; location.reload()"
      wait_until "!window.old && window.Turbo && document.readyState !== 'loading'"
    end
  end
end
