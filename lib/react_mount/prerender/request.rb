# frozen_string_literal: true

require "openssl"
require "securerandom"

module ReactMount
  module Prerender
    # What a renderer is asked for.
    class Request
      # JSON.generate sets itself up again for each call, which takes as long as writing a header.
      CODER = JSON::Coder.new #: untyped
      private_constant :CODER

      # js/server/protocol.ts describes the header.
      #: (Hash[Symbol, untyped], String) -> String
      def self.frame(fields, body)
        config = ReactMount.config
        header = { protocol: 2, timeoutMs: (config.prerender_timeout * 1000).ceil,
                   startTimeoutMs: (config.renderer_start_timeout * 1000).ceil, **fields }
        Frame.encode(CODER.dump(header), body)
      end

      attr_reader :name #: String
      # Both are JSON objects, as text.
      attr_reader :props, :context #: String
      # The names of the props that are to hold the block's HTML.
      attr_reader :slots #: Array[String]
      # React's identifierPrefix. It is random, so ids differ however the page is put together. It marks the slots too,
      # so it must not be foreseeable.
      attr_reader :id_prefix #: String
      attr_reader :deadline #: Deadline

      # The built-in renderer's notes: what the request was sent ahead with, the child that has it, and what came of it.
      attr_accessor :batch #: Batch?
      attr_accessor :child #: Child?
      attr_accessor :answer #: (Reply | RendererError)?
      # Whether the page has reported its failure.
      attr_accessor :blamed #: bool?

      # @rbs @page: Page
      # @rbs @static: bool
      # @rbs @meanwhile: (^() -> void)?
      #: (name: String, props: String, slots: Array[String], page: Page, ?static: bool) ?{ () -> void } -> void
      def initialize(name:, props:, slots:, page:, static: false, &meanwhile)
        @meanwhile = meanwhile
        @name = name
        @props = props
        @slots = slots
        @page = page
        @static = static
        @context = page.context.json
        @id_prefix = "r#{SecureRandom.hex(6)}"
        # In development and test this may have to build, which is no part of the render's time.
        page.server_manifest
        @deadline = Deadline.for_render
      end

      # Whether nothing will hydrate the HTML, so that no browser can make up for a failure.
      #: () -> bool
      def static? = @static

      # Whether this waits for as long as Node may take to start: where a failure would raise, or spoil a mail.
      #: () -> bool
      def patient? = ReactMount.config.strict || (static? && !Visit.current.request)

      # Does the caller's other work. A renderer may call this while it waits.
      #: () -> void
      def meanwhile = @meanwhile&.call

      #: () -> Reply
      def reply
        result = answer
        return result if result.is_a?(Reply)

        self.blamed = true
        raise result || deadline.missed
      end

      # The renderer's script. Its name identifies the build.
      #: () -> String
      def build = @page.manifest.server_entry

      #: () -> String
      def to_frame = Request.frame(header, props)

      # The slots' HTML is put in after the cache is read, so only their names count.
      #: (?Integer) -> String
      def cache_key(format = Cache::FORMAT)
        inputs = [name, props, context, @page.asset_base, *slots].join("\0")
        kind = static? && format > 1 ? "#{format}/static" : format
        "react_mount/#{kind}/#{@page.manifest.digest_of([name])}/#{OpenSSL::Digest.new("SHA256", inputs).hexdigest}"
      end

      private

      #: () -> Hash[Symbol, untyped]
      def header
        { name:, build:, slots:, static: static?, idPrefix: id_prefix, assetBase: Markup.escape(@page.asset_base),
          context: JSON::Fragment.new(context) }
      end
    end
  end
end
