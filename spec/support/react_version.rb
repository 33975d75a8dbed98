# frozen_string_literal: true

# bin/matrix runs the specs on React 18 too.
REACT_VERSION = JSON.parse(PROJECT_ROOT.join("node_modules/react/package.json").read).fetch("version")

RSpec.configure do |config|
  config.define_derived_metadata(:react19) { |metadata| metadata[:skip] = "React 18 lacks this" if REACT_VERSION < "19" }
end
