# frozen_string_literal: true

module ReactMount
  class Doctor
    class Node < Check
      private

      #: () -> void
      def examine
        @remark = "version #{Install::Node.major_version}"
      end
    end
  end
end
