# frozen_string_literal: true

require_relative "support/typed_app"

RSpec.describe "What the prop check covers" do
  include_context "with the typed fixtures"

  let(:bad) { { lines: [], standalone: "false" } }
  let(:complaint) { /\ARefund: prop standalone must be true or false/ }
  let(:stream) { PagesController.new.view_context.turbo_stream }

  it "checks a controller's props, a component class's, and a JSON string" do
    expect(verdict { PagesController.render(react_component: "Refund", props: bad, layout: false) }).to match complaint
    expect(verdict { PagesController.render(ReactMount::Component.new("Refund", bad), layout: false) })
      .to match complaint
    expect(verdict_on("Refund", bad.to_json)).to match complaint
  end

  it "checks before prerendering" do
    expect(verdict_on("Refund", bad, prerender: :static)).to match complaint
  end

  it "leaves alone a name that JavaScript registers" do
    configure(registered_names: %w[Refund Elsewhere])

    expect([verdict_on("Refund", bad), verdict_on("Elsewhere", bad)]).to all(be_nil)
  end

  describe "a stream" do
    def update(target, props, options = {}) = verdict { stream.react_props(target, props, options) }

    it "is checked against the component that was rendered with its id, for only the props that it sends" do
      expect(update("rendered", bad)).to be_nil
      send_props("Refund", { lines: [] }, id: "rendered")

      expect(update("rendered", { standalone: true })).to be_nil
      expect(update("rendered", { standalone: "false" })).to match complaint
      expect(update("rendered", { lines: [{}] })).to include "lines[0].amount (a number) is required"
      expect(update("rendered", { standalon: true })).to include "unknown prop standalon"
    end

    it "is checked before any page is rendered, if a view spells out the id" do
      ReactMount::PropCheck.reset
      typed_app.write("app/views/refunds/show.html.erb", <<~ERB)
        <%= react_component "Refund", { lines: [{ id: "inner" }] }, class: "a", data: { id: "data" }, id: "first" %>
        <%= react_component("Refund", @refund.props,
              id: :second) %>
        <%= react_component "Refund", lines: [], id: "prop" %>
      ERB

      expect(%w[first second].map { update(_1, bad) }).to all(match(complaint))
      expect(%w[inner data prop].map { update(_1, bad) }).to all(be_nil)
    end

    it "is checked against the component that it names" do
      expect(update("unseen", bad, component: "Refund")).to match complaint
      expect(verdict { stream.react_props_all(".any", bad, component: "Refund") }).to match complaint
      expect { update("unseen", {}, component: "Refnud") }.to raise_error(ReactMount::UnknownComponentError)
    end

    it "passes if any component that has had the id takes it" do
      send_props("Refund", { lines: [] }, id: "shared")
      send_props("Plain", {}, id: "shared")

      expect(update("shared", bad)).to be_nil
    end

    it "is checked when broadcast, now or later, and when its target is a record" do
      record = Record.new(id: 7)
      send_props("Refund", { lines: [] }, id: "record_7")

      expect(verdict { record.broadcast_react_props_to(:refunds, props: bad) }).to match complaint
      expect(verdict do
        Turbo::StreamsChannel.broadcast_react_props_later_to(:refunds, target: "x", props: bad, component: "Refund")
      end).to match complaint
    end
  end

  describe "the setting" do
    it "logs and renders with :log" do
      configure(check_props: :log)

      expect(logged { expect(send_props("Refund", bad)).to include "data-react-class" }).to match(/ERROR.*standalone/)
    end

    it "does nothing with :off" do
      configure(check_props: :off)

      expect([verdict_on("Refund", bad), verdict { stream.react_props("x", bad, component: "Refund") }]).to all(be_nil)
    end

    it "is :raise in test, and :off in production, where nothing of the check is loaded" do
      script = <<~RUBY
        require "rails"; require "action_controller/railtie"; require "react_mount"
        Class.new(Rails::Application) { config.eager_load = true; config.logger = Logger.new(nil); config.secret_key_base = "x" }.initialize!
        ActionController::Base.new.view_context.react_component("Refund", lines: 1)
        ReactMount::Streams.json({ target: "x" }, {}, { component: "Refund" })
        print ReactMount.config.check_props, $LOADED_FEATURES.grep(%r{/prop_check|json_schemer})
      RUBY
      env = { "RAILS_ENV" => "production", "BUNDLE_GEMFILE" => Bundler.default_gemfile.to_s }

      expect(IO.popen(env, [RbConfig.ruby, "-rbundler/setup", "-e", script], chdir: typed_app.root, &:read))
        .to eq "off[]"
      expect(ReactMount::Configuration.new.check_props).to eq :raise
    end
  end
end
