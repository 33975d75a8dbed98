# frozen_string_literal: true

# rack-timeout raises into the request's thread, and Puma's forced shutdown does the same. Timeout may throw instead.
RSpec.describe "A request that is interrupted during a prerender" do
  def interrupt_then_render
    renderer_pid
    Dir.mktmpdir do |folder|
      marker = Pathname(folder).join("started")
      request = Thread.new { prerendered("Specs/Server.Slow", { ms: 300, text: "first", marker: marker.to_s }) }
      request.report_on_exception = false
      eventually { expect(marker).to exist }
      yield request
    end
    prerendered("Specs/Server.Slow", { ms: 400, text: "second" }).text
  end

  %w[child service].each do |transport|
    it "never hands its reply from the #{transport} to the next, whether its thread is raised into or killed" do
      configure prerender_timeout: 20, renderer_pool_size: 1
      if transport == "service"
        port = free_port
        script = ReactMount.build.tap(&:manifest).server_directory.join("renderer.mjs")
        start_server("node", script, "--port", port, "--workers", 1, port:)
        configure renderer_url: "http://127.0.0.1:#{port}"
      end

      after_raise = interrupt_then_render do |request|
        request.raise(Interrupt)
        request.join
      rescue Interrupt
        nil
      end

      expect([after_raise, interrupt_then_render { |request| request.kill.join }]).to all eq "second"
    end
  end
end
