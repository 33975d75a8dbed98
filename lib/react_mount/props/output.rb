# frozen_string_literal: true

module ReactMount
  class Props
    # Takes JSON piece by piece, as an IO would, and stops the encoder at the limit. Props that share one value many
    # times are small in Ruby, and can be larger than memory as JSON.
    class Output
      class Full < Error; end

      PIECE_BYTES = 64 * 1024

      attr_reader :json #: String

      #: (String) -> void
      def write(piece)
        return @json = fitting(piece) unless @json

        fitting(@json << piece)
        # Frees it at once, so that the next piece gets the same memory.
        piece.clear
      end

      #: () -> void
      def flush; end

      private

      #: (String) -> String
      def fitting(text) = text.bytesize > MAX_BYTES ? raise(Full) : text
    end
  end
end
