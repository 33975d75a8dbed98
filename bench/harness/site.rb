# frozen_string_literal: true

require "puma"

module Bench
  # Serves a benchmark's pages from the app, on loopback.
  module Site
    OUR_TAGS = "<%= react_mount_tags %>"

    class PagesController < ActionController::Base
      cattr_accessor :pages, default: []

      # The body comes first, as a view does before its layout.
      def show
        body, head = pages.fetch(Integer(params[:id])).map { |erb| render_to_string(inline: erb) }
        render html: <<~HTML.html_safe
          <!DOCTYPE html>
          <html><head><meta charset="utf-8"><link rel="icon" href="data:,">#{head}</head><body>#{body}</body></html>
        HTML
      end
    end

    class << self
      # Takes ERB, and returns the page's URL.
      def page(body = "", head: OUR_TAGS)
        PagesController.pages << [body, head]
        "#{origin}/pages/#{PagesController.pages.size - 1}"
      end

      private

      def origin
        @origin ||= begin
          Rails.application.routes.draw { get "pages/:id", to: PagesController.action(:show) }
          server = Puma::Server.new(Rails.application, nil, max_threads: 6)
          port = server.add_tcp_listener("127.0.0.1", 0).addr[1]
          server.run
          "http://127.0.0.1:#{port}"
        end
      end
    end
  end
end
