# frozen_string_literal: true

require "openssl"

module ReactMount
  module Prerender
    # What a renderer is asked for.
    class Request
      # JSON.generate sets itself up again for each call, which takes as long as writing a header.
      CODER = JSON::Coder.new #: untyped
      private_constant :CODER

      attr_reader :name #: String
      # Both are JSON objects, as text.
      attr_reader :props, :context #: String
      # The names of the props that are to hold the block's HTML.
      attr_reader :slots #: Array[String]
      # React's identifierPrefix. It is random, so ids differ however the page is put together.
      attr_reader :id_prefix #: String
      attr_reader :deadline #: Deadline

      # @rbs @page: Page
      # @rbs @meanwhile: (^() -> void)?
      #: (name: String, props: String, slots: Array[String], page: Page) ?{ () -> void } -> void
      def initialize(name:, props:, slots:, page:, &meanwhile)
        @meanwhile = meanwhile
        @name = name
        @props = props
        @slots = slots
        @page = page
        @context = page.context.json
        @id_prefix = "r#{Random.bytes(6).unpack1("H*")}"
        # In development and test this may have to build, which is no part of the render's time.
        page.manifest
        @deadline = Deadline.new(ReactMount.config.prerender_timeout)
      end

      # Does the caller's other work. A renderer may call this while it waits.
      #: () -> void
      def meanwhile = @meanwhile&.call

      # The renderer's script. Its name identifies the build.
      #: () -> String
      def build = @page.manifest.server_entry

      #: () -> String
      def to_frame
        header = { name:, build:, slots:, timeoutMs: (deadline.remaining * 1000).ceil, idPrefix: id_prefix,
                   assetBase: Markup.escape(@page.asset_base), context: JSON::Fragment.new(context) }
        Frame.encode(CODER.dump(header), props)
      end

      # The slots' HTML is put in after the cache is read, so only their names count.
      #: () -> String
      def cache_key
        inputs = [name, props, context, @page.asset_base, *slots].join("\0")
        "react_mount/1/#{@page.manifest.digest_of([name])}/#{OpenSSL::Digest.new("SHA256", inputs).hexdigest}"
      end
    end
  end
end
