# frozen_string_literal: true

module ReactMount
  # Whom this thread is rendering for, and which of the HTML that it has written is theirs alone. CacheGuard goes by it.
  class Visit
    KEY = :react_mount_visit
    # The attribute of an island whose prerendered HTML has values of `react_context` in it.
    PERSONAL = "data-react-context"

    # Gives each action of a controller a visit. What middleware stores afterwards, such as a session, is no part of it.
    # A streamed page is rendered after its action, so its visit lasts until the request ends.
    module Action
      # The one way to a response, whether it is rendered, taken from a cache or sent as data.
      #: (untyped) -> void
      def response_body=(body)
        visit = Visit.existing
        return super unless visit&.controller.equal?(self)

        super(visit&.respond_with(body))
      end

      private

      #: (*untyped) -> untyped
      def process_action(*args)
        visit = Visit.new(self)
        Visit.during(visit) { super }.tap { Visit.current = visit if visit.streaming? }
      end
    end

    # A mail may be rendered in one user's request and sent to another.
    module Mail
      private

      #: (*untyped) -> untyped
      def process_action(*args) = Visit.during(Visit.new(self)) { super }
      ruby2_keywords :process_action
    end

    class << self
      #: () -> Visit?
      def existing = ActiveSupport::IsolatedExecutionState[KEY]

      # A job or a console gets one with no controller.
      #: () -> Visit
      def current = existing || (self.current = new(nil))

      #: (Visit?) -> void
      def current=(visit)
        ActiveSupport::IsolatedExecutionState[KEY] = visit
      end

      #: [T] (Visit) { () -> T } -> T
      def during(visit)
        outer = existing
        self.current = visit
        yield
      ensure
        self.current = outer
      end
    end

    attr_reader :controller #: untyped
    # Texts that no cache may hold.
    attr_reader :withheld #: Array[String]
    # A digest of each value of the context that is in this visit's HTML, by its key.
    attr_reader :used #: Hash[String, String]

    # @rbs @broadcast: bool
    # @rbs @streaming: bool
    # @rbs @nonce: Nonce?
    # @rbs @digests: Hash[String, String]?
    #: (untyped, ?broadcast: bool) -> void
    def initialize(controller, broadcast: false)
      @controller = controller
      @broadcast = broadcast
      @streaming = false
      @withheld = []
      @used = {}
    end

    #: () -> bool
    def broadcast? = @broadcast

    #: () -> bool
    def streaming? = @streaming

    # Returns the body that is to be sent.
    #: (untyped) -> untyped
    def respond_with(body)
      @streaming = body.respond_to?(:each) && !body.is_a?(Array)
      @nonce && body.is_a?(String) ? nonce.fill(body) : body
    end

    # Nothing unless a visitor is waiting.
    #: () -> untyped
    def request = (controller.request if controller.class < Action)

    #: () -> Nonce
    def nonce = @nonce ||= Nonce.new(self)

    # Returns the text.
    #: (String) -> String
    def withhold(text) = text.tap { withheld << text unless withheld.include?(text) }

    # Notes that HTML was made from these keys of a context, or from all. Returns nothing if none counts. What a job
    # renders is for nobody in particular.
    #: (Props, Array[String]?) -> Hash[String, String]?
    def used_context(context, keys)
      return if keys&.empty? || !(controller || broadcast?)

      use(context.digests.slice(*(keys || context.digests.keys)))
    end

    # Whether HTML that was made from these values may be shown in this visit. If so it counts as made here.
    #: (Hash[String, String]) -> bool
    def adopt?(values) = (values <= digests).tap { |same| use(values) if same }

    private

    # Two values for one key, from two controllers' contexts, leave a digest that matches nobody's.
    #: (Hash[String, String]) -> Hash[String, String]
    def use(values) = used.merge!(values) { |_key, old, new| old == new ? old : "" }

    #: () -> Hash[String, String]
    def digests
      @digests || begin
        # The app's block may read a cache itself.
        @digests = {}
        @digests = Props.new(Context.of(controller), owner: "react_context").digests
      rescue StandardError
        # It may count on something that the action has yet to do.
        @digests = nil
        {}
      end
    end
  end
end
