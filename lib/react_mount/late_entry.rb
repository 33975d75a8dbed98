# frozen_string_literal: true

module ReactMount
  # Keeps the entry script from holding up the first paint of a page that has no island. Only the whole response shows
  # that, since an island can be in the layout or in a cached fragment.
  class LateEntry
    # An island, or a stylesheet of a static one.
    NEEDS_DRIVER = "data-react-"
    SCRIPT_DIRECTIVES = %w[script-src-elem script-src default-src].freeze #: Array[String]
    POLICY_HEADERS = %w[Content-Security-Policy Content-Security-Policy-Report-Only].freeze #: Array[String]
    POLICY_TAG = /http-equiv=["']?content-security-policy/i

    # The app's own scripts can count on window.ReactMount, so this keeps their calls for js/client/entry.ts.
    STAND_IN = "window.ReactMount??=(calls=>{window.ReactMountCalls=calls;let api={};" \
               'for(let name of["start","register","mount","update","unmount"])api[name]=(...args)=>{' \
               'let call=()=>ReactMount[name](...args);"built"in ReactMount?call():calls.push(call)};return api})([])'

    module Action
      #: (untyped) -> void
      def response_body=(body)
        entry = Page.existing(request)&.entry if body.is_a?(String)
        super(entry ? LateEntry.new(self, entry).apply(body) : body)
      end
    end

    # @rbs @controller: untyped
    # @rbs @tag: String
    #: (untyped, String) -> void
    def initialize(controller, tag)
      @controller = controller
      @tag = tag
    end

    #: (String) -> String
    def apply(body)
      return body if request.headers["X-Turbo-Request-Id"] || !body.valid_encoding? || !body.encoding.ascii_compatible?

      before, tag, after = body.to_str.partition(@tag)
      return body if tag.empty? || after.include?(NEEDS_DRIVER) || !inline_allowed?(before, after)

      "#{before}#{stand_in}\n#{tag.sub("></script>", " defer></script>")}#{after}"
    end

    private

    #: () -> untyped
    def request = @controller.request

    #: () -> String?
    def nonce = request.content_security_policy_nonce

    # Turbo has no need to run it for a later page, and might do so with the wrong nonce.
    #: () -> String
    def stand_in
      %(<script#{%( nonce="#{Markup.escape(nonce.to_s)}") if nonce} data-turbo-eval="false">#{STAND_IN}</script>)
    end

    # The secure_headers gem writes its policy after the controller has finished, so that one can't be read.
    #: (*String) -> bool
    def inline_allowed?(*html)
      return false if defined?(::SecureHeaders) || html.any?(POLICY_TAG)

      policies.all? do |policy|
        directives = policy.split(";").map(&:split).to_h { |name, *sources| [name, sources] }
        sources = directives.values_at(*SCRIPT_DIRECTIVES).compact.first
        sources.nil? || sources.include?("'nonce-#{nonce}'")
      end
    end

    #: () -> Array[String]
    def policies
      own = request.content_security_policy&.build(@controller, nonce, request.content_security_policy_nonce_directives)
      [own, *POLICY_HEADERS.map { |name| @controller.headers[name] }].compact
    end
  end
end
