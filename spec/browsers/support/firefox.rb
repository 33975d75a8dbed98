# frozen_string_literal: true

require_relative "marionette"
require_relative "web_driver"

class Firefox < WebDriver
  # With no DNS, Firefox can't call its own services.
  PREFERENCES = { "network.dns.disabled" => true, "fission.autostart" => false, "dom.ipc.processPrelaunch.enabled" => false }.freeze

  def self.path = Ferrum::Browser::Binary.find(%w[firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox])

  # Firefox gives a script a global object of its own, where `count++` would miss the page's.
  def execute_script(script, *args) = super("with (window) { #{script}\n}", *args)

  private

  def start
    port = Ports.free
    lines = PREFERENCES.merge("marionette.port" => port).map { |name, value| "user_pref(#{name.to_json}, #{value.to_json});\n" }
    File.write(File.join(@folder, "user.js"), lines.join)
    path = self.class.path or raise "Firefox is missing. Run bin/setup."
    socket = launch(path, "--headless", "--marionette", "--no-remote", "--profile", @folder, port:)
    { http_client: Marionette.new(socket), capabilities: capabilities(browser_name: "firefox") }
  end
end
