# frozen_string_literal: true

require "react_mount/compat"
