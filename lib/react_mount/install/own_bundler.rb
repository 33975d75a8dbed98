# frozen_string_literal: true

module ReactMount
  module Install
    # What an app that skips our build has to add to its own JavaScript, by the value of `config.react_mount.bundler`.
    module OwnBundler
      STEPS = {
        app: [<<~TEXT.chomp],
          Start react_mount from your own bundle. With webpack (docs/bundlers.md has the others):
                 import { register, start } from "react-mount-rails";
                 register(require.context("./components", true));
                 start();
        TEXT
        importmap: [
          "Run bin/importmap pin react react-dom/client.",
          %(Add to config/importmap.rb: pin_all_from "app/javascript/components", under: "components", preload: false),
          <<~TEXT.chomp
            Add to app/javascript/application.js:
                   import { register, start } from "react-mount-rails";
                   import { pinnedUnder } from "react-mount-rails/importmap";
                   register(pinnedUnder("components"));
                   start();
          TEXT
        ]
      }.freeze #: Hash[Symbol, Array[String]]

      #: (Symbol) -> Array[String]
      def self.steps(bundler) = STEPS.fetch(bundler, [])
    end
  end
end
