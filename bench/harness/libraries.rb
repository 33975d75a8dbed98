# frozen_string_literal: true

module Bench
  # react_mount and its peers, behind one interface. A library has:
  #
  # - `title`
  # - `setup`, which runs before Rails boots
  # - `islands(view)`, a lambda from a name, props and `prerender:` to HTML
  # - `page(view, names, props, prerender:)`, the HTML of several components
  # - `collection(view, names, props, prerender:)`, the same from a template, with each in a partial of a collection
  # - `head(view, app, names)`, the tags that load those components of a ManyComponents app
  module Libraries
    ROOT.glob("harness/libraries/*.rb").each { |file| autoload file.basename(".rb").to_s.camelize, file.to_s }

    class << self
      # Call before App.boot. Returns ours, then the peers that can be loaded here. It names those that can't.
      def load(*peers)
        loaded = peers.select do |peer|
          peer.setup
          true
        rescue LoadError => e
          Report.aside("#{peer.title} is left out, as it doesn't load on Ruby #{RUBY_VERSION}: #{e.message.lines.first}")
          false
        end
        [Ours.new, *loaded]
      end
    end
  end
end
