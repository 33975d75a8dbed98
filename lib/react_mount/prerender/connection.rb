# frozen_string_literal: true

require "net/http"

module ReactMount
  module Prerender
    # One keep-alive connection to the renderer's HTTP service.
    class Connection
      CONTENT_TYPE = "application/x-react-mount-frame"
      MAX_REFUSAL_BYTES = 64 * 1024
      DROPPED = [EOFError, Errno::ECONNRESET, Errno::EPIPE].freeze #: Array[untyped]
      UNREACHABLE = [IOError, SystemCallError, SocketError, OpenSSL::SSL::SSLError, Net::ProtocolError,
                     Net::HTTPBadResponse, Net::HTTPHeaderSyntaxError].freeze #: Array[untyped]

      # @rbs @uri: untyped
      # @rbs @headers: Hash[String, String]
      # @rbs @http: untyped
      # @rbs @owner: Integer?
      #: (String, String?) -> void
      def initialize(url, secret)
        @uri = URI("#{url.chomp("/")}/render")
        @headers = { "Content-Type" => CONTENT_TYPE, "Accept-Encoding" => "identity" }
        @headers["Authorization"] = "Bearer #{secret.b.strip}" if secret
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
        post = Net::HTTP::Post.new(@uri.request_uri, @headers)
        finished = http(request.deadline).request(post, request.to_frame) do |response|
          read(response, body, request.deadline)
        end
        finished.is_a?(Net::HTTPOK) ? body : raise(refusal(finished, body))
      ensure
        # An interrupted exchange leaves its reply on the connection.
        close unless finished
      end

      # Whatever answers at the URL may not be a renderer, so this stops as soon as the body can't be a frame.
      #: (untyped, String, Deadline) -> void
      def read(response, body, deadline)
        response.read_body do |chunk|
          body << chunk
          if response.is_a?(Net::HTTPOK) then Frame.complete?(body)
          elsif body.bytesize > MAX_REFUSAL_BYTES then raise refusal(response, body)
          end
          @http.read_timeout = deadline.remaining
        end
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
