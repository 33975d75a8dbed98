# frozen_string_literal: true

# Changes settings for one example.
module Settings
  def configure(**settings)
    settings.each do |name, value|
      (@original_settings ||= {}).reverse_merge!(name => ReactMount.config.public_send(name))
      ReactMount.config.public_send(:"#{name}=", value)
    end
    ReactMount::Prerender.reset if settings.keys.grep(/\Arenderer|\Anode|\Astrict/).any?
  end

  # What reaches Rails.error while the block runs.
  def reported_errors
    errors = []
    subscriber = Object.new
    subscriber.define_singleton_method(:report) { |error, **| errors << error }
    Rails.error.subscribe(subscriber)
    yield
    errors
  ensure
    Rails.error.instance_variable_get(:@subscribers).delete(subscriber)
  end

  # What react_mount logs while the block runs.
  def logged
    output = StringIO.new
    allow(ReactMount).to receive(:logger).and_return(Logger.new(output))
    yield
    output.string
  end
end

RSpec.configure do |config|
  config.include Settings
  config.after { configure(**@original_settings) if @original_settings }
end
