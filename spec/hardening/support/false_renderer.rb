# frozen_string_literal: true

# A server on loopback that stands where the renderer should, and answers every request as the block does.
module FalseRenderer
  def answer_renders_with(&answer)
    server = TCPServer.new("127.0.0.1", 0)
    thread = Thread.new { loop { serve_render(server.accept, &answer) } }
    @false_renderer = [server, thread]
    configure renderer_url: "http://127.0.0.1:#{server.addr[1]}", prerender_timeout: 20
  end

  def self.included(group)
    group.after do
      server, thread = @false_renderer
      thread&.kill&.join
      server&.close
    end
  end

  private

  def serve_render(socket)
    socket.setsockopt(:TCP, :NODELAY, true)
    socket.read(Integer(socket.gets("\r\n\r\n")[/content-length: (\d+)/i, 1]))
    yield socket
  rescue Errno::EPIPE, Errno::ECONNRESET
    # Rails has heard enough.
  ensure
    socket.close
  end
end
