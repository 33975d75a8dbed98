# frozen_string_literal: true

# For examples in which the user is faster than a component's script.
module EarlyInput
  # The driver's waits for a link and for a form end only when an example calls `losePatience()`.
  PATIENCE = <<~HTML
    <meta name="turbo-prefetch" content="false">
    <script>
      const waits = new Map(), later = setTimeout, cancel = clearTimeout;
      setTimeout = (run, ms, ...rest) => {
        if (!window.event || ![1000, 3000].includes(ms)) return later(run, ms, ...rest);
        const id = later(() => {});
        return waits.set(id, run) && id;
      };
      clearTimeout = (id) => waits.delete(id) || cancel(id);
      losePatience = () => waits.forEach((run) => run());
    </script>
  HTML

  def early(name, props = "{}", options = "prerender: true", &block)
    %(<%= react_component("Specs/Early.#{name}", #{props}, #{options}) #{"do %>#{yield}<% end " if block}%>)
  end

  # Shows a page whose component's script waits for `arrive`.
  def visit_early(erb, held: /Early-/, head: PATIENCE, **options)
    @script = Network.hold(held)
    define_page(:main, "#{erb}<p>End</p>", head:, **options)
    start_visit "/pages/main"
    expect(page).to have_css "[data-react-status]", visible: :all
  end

  # Stops the parser after `erb`, until `arrive`. Capybara finds no element in that time, so the keyboard has to do.
  def visit_half_parsed(erb)
    @script = Network.hold(/jquery/)
    define_page :main, %(#{erb}<script>window.halfway = true</script><script src="/libraries/jquery"></script>)
    start_visit "/pages/main"
    eventually { expect(js("window.halfway")).to be true }
  end

  def arrive
    @script.close
    wait_for_islands
  end

  def expect_trace(*lines)
    eventually { expect(trace).to eq lines }
    2.times { settle }
    expect(trace).to eq lines
  end

  # Answers at /pages/other, and returns the list of what it is sent.
  def record_requests
    [].tap do |requests|
      define_page(:other) do
        requests << request.request_parameters.to_query
        request.post? ? redirect_to("/pages/done", status: :see_other) : render(html: "Arrived", layout: true)
      end
      define_page :done, "Arrived"
    end
  end
end
