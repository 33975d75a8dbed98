# rubocop:disable Naming/FileName
# frozen_string_literal: true

require "react_mount/compat"
# rubocop:enable Naming/FileName
