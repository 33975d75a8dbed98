# frozen_string_literal: true

module ReactMount
  # The gem's own lines in Rails' log. Early in a boot there is no log, and they are dropped.
  module Log
    class << self
      #: (String) -> void
      def info(text) = write(:info, text)

      #: (String) -> void
      def warn(text) = write(:warn, text)

      #: (String) -> void
      def error(text) = write(:error, text)

      private

      #: (Symbol, String) -> void
      def write(level, text) = ReactMount.logger&.public_send(level, "[react_mount] #{text}")
    end
  end
end
