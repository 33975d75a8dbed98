# frozen_string_literal: true

module ReactMount
  VERSION = "0.1.0"
end
