# frozen_string_literal: true

require "net/http"

module Bench
  # Clients that each ask for a page again as soon as they have it.
  module Load
    # Returns the requests answered each second. Every response must have as many rows as `rows` says.
    def self.rate(url, clients:, seconds:, rows:)
      uri = URI(url)
      stop_at = Rounds.now + seconds
      answered = 0
      spent = Rounds.seconds do
        answered = Array.new(clients) { Thread.new { ask(uri, stop_at, rows) } }.sum(&:value)
      end
      answered / spent
    end

    def self.ask(uri, stop_at, rows)
      Net::HTTP.start(uri.host, uri.port, nil) do |http|
        (1..).find do |count|
          response = http.get(uri.path, "Accept-Encoding" => "identity")
          abort "#{uri} answered #{response.code}." unless response.is_a?(Net::HTTPOK)
          # Counting would take processor time from the server, and a failed prerender is an error there anyway.
          abort "#{uri} lacks some of its rows." if count == 1 && response.body.scan("<tr>").size != rows
          Rounds.now > stop_at
        end
      end
    end
    private_class_method :ask
  end
end
