# frozen_string_literal: true

require "net/http"

module ReactMount
  module Prerender
    # One keep-alive connection to the renderer's HTTP service.
    class Connection
      CONTENT_TYPE = "application/x-react-mount-frame"
      DROPPED = [EOFError, Errno::ECONNRESET, Errno::EPIPE].freeze #: Array[untyped]
      UNREACHABLE = [IOError, SystemCallError, SocketError, OpenSSL::SSL::SSLError, Net::ProtocolError,
                     Net::HTTPBadResponse].freeze #: Array[untyped]

      # @rbs @uri: untyped
      # @rbs @headers: Hash[String, String]
      # @rbs @http: untyped
      # @rbs @owner: Integer?
      #: (String, String?) -> void
      def initialize(url, secret)
        @uri = URI("#{url.chomp("/")}/render")
        @headers = { "Content-Type" => CONTENT_TYPE, "Accept-Encoding" => "identity" }
        @headers["Authorization"] = "Bearer #{secret}" if secret
      end

      #: (Request) -> Reply
      def render(request)
        header, html = Frame.decode(exchange(request))
        Reply.from_frame(header, html)
      rescue Net::OpenTimeout, Net::ReadTimeout, Net::WriteTimeout
        raise request.deadline.missed
      rescue *UNREACHABLE => e
        raise RendererError, "the renderer at #{@uri.host}:#{@uri.port} could not be reached (#{e.class}). " \
                             "Start it with bin/rails react_mount:renderer, or correct config.react_mount.renderer_url."
      end

      # After a fork, ending a TLS session would end it for the parent too.
      #: () -> void
      def close
        @http.finish if @http&.started? && @owner == Process.pid
        @http = nil
      end

      private

      # The other end may close a kept connection at any moment. A render has no effects, so it can be sent again.
      #: (Request) -> String
      def exchange(request)
        kept = @http && @owner == Process.pid
        post(request)
      rescue *DROPPED
        kept ? post(request) : raise
      end

      #: (Request) -> String
      def post(request)
        body = String.new
        response = http(request.deadline).post(@uri.request_uri, request.to_frame, @headers) do |chunk|
          body << chunk
          @http.read_timeout = request.deadline.remaining
        end
        response.is_a?(Net::HTTPOK) ? body : raise(refusal(response, body))
      ensure
        # An interrupted exchange leaves its reply on the connection.
        close unless response
      end

      #: (Deadline) -> untyped
      def http(deadline)
        close unless @owner == Process.pid
        @owner = Process.pid
        @http ||= Net::HTTP.new(@uri.hostname, @uri.port, nil).tap do |http|
          http.use_ssl = @uri.scheme == "https"
          http.keep_alive_timeout = 30
        end
        @http.open_timeout = @http.read_timeout = @http.write_timeout = deadline.remaining
        @http.started? ? @http : @http.start
      end

      #: (untyped, String) -> RendererError
      def refusal(response, body)
        reason = response.content_type == "text/plain" ? body.force_encoding("UTF-8") : response.message
        RendererError.new("the renderer answered #{response.code}. #{reason.to_s.scrub.truncate(200)}")
      end
    end
  end
end
