# frozen_string_literal: true

require "socket"

# Ports for servers that the specs start.
module Ports
  # Below those that the system hands out, one of which any connection could take before the server is up.
  RANGE = 20_000..32_000

  # The UDP port of the same number stays bound, which keeps other runs of the specs from picking this one.
  def self.free
    claim = UDPSocket.new
    port = Random.new.rand(RANGE)
    claim.bind("127.0.0.1", port)
    TCPServer.open("127.0.0.1", port).close
    (@claims ||= []) << claim
    port
  rescue Errno::EADDRINUSE
    claim.close
    retry
  end
end
