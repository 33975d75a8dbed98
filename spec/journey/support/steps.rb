# frozen_string_literal: true

module Journey
  # What a user or the server can do next. Each step ends when its effect has begun to show.
  module Steps
    WEIGHTS = { link: 5, back: 4, forward: 2, type: 4, scroll: 1, filter: 3, frame: 2, stream: 3, morph: 3, save: 1,
                modal: 4, hurry: 1, slow_page: 1, slow_chunk: 2, failed_chunk: 1, deploy: 1 }.freeze

    # Every kind comes once in each round, so that a short journey has them all.
    def next_step
      @round = WEIGHTS.flat_map { |step, weight| [step] * weight }.shuffle(random:) if @round.blank?
      @round.pop
    end

    def link(text = "To #{choose_from(Site::PAGES.keys - [page_name])}")
      kept = fields["kept"]
      run_js "window.sameDocument = true"
      moving { click_on text }
      expect_a_fresh_load
      # Turbo neither scrolls for an error page nor moves permanent elements to it.
      return if error_page?

      expect(js("scrollY")).to eq 0
      expect(fields["kept"]).to eq kept if js("!!window.sameDocument")
    end

    def back = js("navigation.canGoBack") && moving { run_js "history.back()" }

    def forward = js("navigation.canGoForward") && moving { run_js "history.forward()" }

    def type(names = fields.keys)
      name = choose_from(names)
      before = fields
      find_field(name).send_keys(:end, "ab")
      before.merge(name => "#{before[name]}ab").tap { |after| expect(fields).to include after }
    end

    def scroll = run_js("scrollTo(0, arguments[0])", choose_from([0, 150, 900]))

    def filter
      return if error_page?

      status = choose_from(%w[open closed])
      before = fields
      click_on "Show #{status}"
      wait_until "location.search === '?status=#{status}'"
      expect(fields).to eq before
    end

    def frame
      keeping_text_and_place do
        run_js "document.querySelector('[data-release]')?.setAttribute('data-old', '')"
        click_on "Load pane"
        wait_until "document.querySelector('[data-release]:not([data-old])')"
      end
    end

    def stream = keeping_text_and_place { changing { send_changes } }

    def morph = morphs? && keeping_text_and_place { changing { refresh_page } }

    def save
      return unless morphs?

      keeping_text_and_place do
        saved = site.version + 1
        click_on "Save"
        soon { expect(shown_data[:version]).to eq saved }
      end
    end

    def modal
      kind = choose_from(%w[modal sheet])
      click_on "Open #{kind}"
      expect(page).to have_css "[role=dialog]"
      changing { refresh_page } if morphs? && choose_from(%i[morph stay]) == :morph

      case choose_from([:close, :link, :link, *(:back if js("navigation.canGoBack"))])
      when :link
        link("Leave for #{choose_from(%w[list missing] - [page_name])}")
        back
      when :back then back
      end
      expect_no_modal
    end

    private

    def choose_from(choices) = one_of(*choices).tap { |choice| steps.last << " #{choice}" }

    def page_name = js("location.pathname").split("/").last

    def error_page? = Site::PAGES.fetch(page_name)[:status] != 200

    # Turbo reloads a page from before a deploy at its next visit.
    def current_build? = js("performance.timeOrigin") != @outdated

    def morphs? = !error_page? && current_build?

    def moving
      entry = js("navigation.currentEntry.key")
      yield
      wait_until "navigation.currentEntry.key !== '#{entry}' && document.readyState === 'complete'"
      wait_for_visit
    end

    def wait_for_visit
      soon { 2.times { settle } }
      wait_until "!document.documentElement.matches('[aria-busy]') && document.readyState === 'complete' && window.Turbo"
    end

    def changing(meanwhile = nil)
      site.change
      yield
      meanwhile&.call
      soon { expect(shown_data[:version]).to eq site.version }
    end

    def send_changes
      data = shown_data.merge(version: site.version)
      run_js "Turbo.renderStreamMessage(arguments[0])", PagesController.render(partial: "journey/changes", locals: { data: })
    end

    # Back stays in the page after a filter, and then the modal is still there.
    def expect_no_modal
      wait_until "!document.querySelector('[data-react-status=pending]:not([data-react-load])')"
      click_on "Close" if page.has_css?("[role=dialog]", wait: 0)
    end
  end
end
