# frozen_string_literal: true

namespace :react_mount do
  desc "Move an app from react-rails (DRY_RUN=1 shows a diff and writes nothing; SKIP_INSTALL=1 installs no packages)"
  task migrate: :environment do
    require "react_mount/compat/migration"
    ReactMount::Compat::Migration.start(ReactMount::Compat::Migration.flags(ENV), destination_root: Rails.root.to_s)
  end
end
