# frozen_string_literal: true

namespace :react_mount do
  desc "Run the development watcher in the foreground (the server starts one if you don't)"
  task watch: :environment do
    abort "react_mount:watch is for development. In #{Rails.env}, use react_mount:build." unless Rails.env.development?
    ReactMount::Build::External.refuse("react_mount:watch") unless ReactMount.config.builds?

    $stdout.sync = true
    puts "Watching #{ReactMount.config.component_paths.join(" and ")}"
    # It must not exit, because a process manager would then stop the server too.
    ReactMount::Build.watched(Rails.application).watcher.run do
      puts "Another watcher is running. This one takes over when that one ends."
    end
  end
end
