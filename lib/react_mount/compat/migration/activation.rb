# frozen_string_literal: true

module ReactMount
  module Compat
    class Migration
      # The line that switches on all that react_mount keeps for react-rails' apps.
      module Activation
        PATH = "config/application.rb"
        LINE = %(require "react_mount/compat")
        PRESENT = %r{^[^#\n]*\brequire\W+react_mount/compat["']}n
        # The application's class, with the comments above it. The gems have been required by then.
        DEFINITION = /^(?:#.*\n)*(?:module|class)\s/n

        # What to put where in config/application.rb. Nothing if the app has the line.
        #: (Source, Array[Source]) -> Hash[Range[Integer], String]
        def self.insertion(application, others)
          return {} if [application, *others].any? { |source| source.text.match?(PRESENT) }

          offset = application.text.index(DEFINITION) or
            raise InstallationError, "#{PATH} does not define the application in a way that the task can read. Add " \
                                     "#{LINE} after Bundler.require, and run the task again."
          { (offset...offset) => "# Keeps react-rails' helpers, settings and scripts working.\n#{LINE}\n\n" }
        end
      end
    end
  end
end
