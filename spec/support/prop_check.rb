# frozen_string_literal: true

# Most specs pass loose props on purpose. The check's own specs and the ledger's run with it on.
RSpec.configure do |config|
  checked = %r{spec/(prop_check/|system/ledger_spec\.rb)}
  ReactMount.config.check_props = :off
  config.before(file_path: checked) { configure(check_props: :raise) }
end
