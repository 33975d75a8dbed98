# frozen_string_literal: true

require "puma"

module Bench
  # Serves a benchmark's pages from the app, on loopback.
  module Site
    OUR_TAGS = "<%= react_mount_tags %>"

    class PagesController < ApplicationController
      cattr_accessor :pages, default: []

      # The body comes first, as a view does before its layout.
      def show
        view = view_context
        body, head = pages.fetch(Integer(params[:id])).map do |part|
          part.respond_to?(:call) ? part.call(view) : render_to_string(inline: part)
        end
        render html: <<~HTML.html_safe
          <!DOCTYPE html>
          <html><head><meta charset="utf-8"><link rel="icon" href="data:,">#{head}</head><body>#{body}</body></html>
        HTML
      end
    end

    class << self
      # Each part is ERB, or a lambda from a view to HTML. Returns the page's URL.
      def page(body = "", head: OUR_TAGS)
        @running ||= server.run
        add(body, head)
      end

      # Serves these bodies from a process of its own, which shares no lock with its clients. Returns their URLs.
      def pages_apart(bodies)
        urls = bodies.transform_values { |body| add(body, "") }
        pid = fork do
          trap(:TERM) { exit!(0) }
          server.run.join
        ensure
          exit!(1)
        end
        at_exit { Process.kill(:TERM, pid) }
        urls
      end

      # The same page over HTTP/2, as from behind a proxy or a CDN.
      def over_http2(url)
        @proxy_port ||= begin
          proxy = Esbuild.start_in_node("peers/http2-proxy.js", server.connected_ports.first.to_s)
          proxy.puts(JSON.generate(certificate))
          Integer(proxy.readline)
        end
        "https://127.0.0.1:#{@proxy_port}#{URI(url).path}"
      end

      private

      def certificate
        key = OpenSSL::PKey::EC.generate("prime256v1")
        certificate = OpenSSL::X509::Certificate.new
        certificate.subject = certificate.issuer = OpenSSL::X509::Name.parse("/CN=127.0.0.1")
        certificate.public_key = key
        certificate.not_before = Time.now
        certificate.not_after = 1.day.from_now
        { key: key.to_pem, cert: certificate.sign(key, "SHA256").to_pem }
      end

      def add(body, head)
        PagesController.pages << [body, head]
        "http://127.0.0.1:#{server.connected_ports.first}/pages/#{PagesController.pages.size - 1}"
      end

      def server
        @server ||= begin
          Rails.application.routes.draw { get "pages/:id", to: PagesController.action(:show) }
          Puma::Server.new(Rack::Deflater.new(Rails.application), nil, min_threads: THREADS, max_threads: THREADS)
                      .tap { |server| server.add_tcp_listener("127.0.0.1", 0) }
        end
      end
    end
  end
end
