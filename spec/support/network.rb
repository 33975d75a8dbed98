# frozen_string_literal: true

# Stands between Chromium and the app, to record, hold back and fail requests.
class Network
  class << self
    attr_accessor :requests, :rules

    def reset
      rules&.each_value { |rule| rule.close if rule.is_a?(Queue) }
      self.requests = Concurrent::Array.new
      self.rules = Concurrent::Hash.new
    end

    # Requests that match wait until the queue that this returns is closed.
    def hold(pattern) = rules[pattern] = Queue.new

    def fail(pattern, times:) = rules[pattern] = times
  end
  reset

  def initialize(app)
    @app = app
  end

  def call(env)
    path = env["PATH_INFO"]
    return [204, {}, []] if path == "/favicon.ico"

    Network.requests << path
    pattern, rule = Network.rules.to_a.find { |candidate, _| path.match?(candidate) }
    rule.pop if rule.is_a?(Queue)
    return [503, {}, []] if rule.is_a?(Integer) && (Network.rules[pattern] -= 1) >= 0

    status, headers, body = @app.call(env)
    # Each example has to see its own downloads.
    [status, headers.to_h.merge("cache-control" => "no-store"), body]
  end
end

RSpec.configure do |config|
  app = Network.new(Rails.application)
  config.before(type: :system) do
    Network.reset
    Capybara.app = app
  end
  config.prepend_after(type: :system) { Network.reset }
end
