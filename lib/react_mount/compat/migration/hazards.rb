# frozen_string_literal: true

module ReactMount
  module Compat
    class Migration
      # What else in the app counted on react-rails, and needs a person to decide.
      class Hazards
        GEMFILE = "{Gemfile,gems.rb}"
        SCRIPTS = "{app,lib,client,frontend}/**/*.{js,jsx,mjs,ts,tsx,coffee}"
        # A call of the helper with a block. One whose arguments span lines is found if they are in parentheses.
        BLOCK = /(?<!assert_|def\s)\breact_component\b
                 (?:(?<list>\((?>[^()]+|\g<list>)*\))[ \t]*(?:do\b|\{)|[ \t](?:(?!%>).)*[ \t]do[ \t]*(?:-?%>|\r?$))/nx

        # The files to read, what to look for, and what to do about it.
        TABLE = [
          [GEMFILE, /^[ \t]*gem\W+(?:mini_racer|therubyracer|therubyrhino)\b/n,
           "Prerendering runs in Node, so production needs Node for it. Keep this gem only if something else uses ExecJS."],
          ["config/**/*.rb", /^[^#\n]*js_compressor\s*=\s*(?::uglif|Uglifier)(?!.*harmony)/n,
           "JSX now compiles to ES2017, and Uglifier reads only ES5. Use :terser, from the gem terser."],
          ["package.json", %r{"(?:@rails/webpacker"\s*:\s*"\D*[1-5]|webpack"\s*:\s*"\D*[1-4])\.}n,
           "webpack 4 can't read our npm package. If packs import react_ujs, move to Shakapacker or webpack 5 first."],
          ["config/importmap.rb", /^[ \t]*pin\W+react_ujs\b/n,
           "That is react-rails' own script. react_mount's docs/bundlers.md shows it with an import map."],
          ["{app,lib,config}/**/*.rb", /^[^#\n]*\bExecJS(?:\.|::)/n,
           "The gem execjs came with react-rails. Add it to the Gemfile if this is not about prerendering."],
          ["app/assets/**/*.jsx", %r{^[ \t]*(?://|/?\*)[ \t]*@flow\b}n,
           "esbuild does not strip Flow's types. Take them out, as flow-remove-types does."],
          [SCRIPTS, /\bReactRailsUJS\.(?:serverRender|components|roots)\b/n,
           "ReactRailsUJS has no such member now. react_mount's docs/react-rails-browser.md lists those that it has."],
          ["{Procfile*,Dockerfile*,Rakefile,bin/*,lib/tasks/**/*,config/deploy*,.github/workflows/*}",
           /\breact_manifest:[a-z]/n, "The react_manifest: tasks are gone. assets:precompile generates the bundles."],
          ["app/**/*.{erb,haml,slim,rb}", BLOCK,
           "The block is now inside a <slot> element, and a component that renders children gets it. Check both that, " \
           "and any selector that takes the block for a direct child."],
          [SCRIPTS, %r{["']react_ujs/[\w/]}n,
           "react_ujs has no inner files now. ReactRailsUJS has constructorFromGlobal and constructorFromRequireContext."]
        ].freeze #: Array[[String, Regexp, String]]

        # @rbs @root: Pathname
        #: (Pathname) -> void
        def initialize(root)
          @root = root
        end

        #: () -> Array[Finding]
        def findings = TABLE.flat_map { |files, pattern, reason| search(files, pattern, reason) } + es6 + subclasses

        # For an app whose globals ran on the React that react-rails carried.
        #: () -> Array[Finding]
        def newer_react
          search("package.json", /"react"\s*:\s*"[\^~=v]?(?:19|[2-9]\d)\b/n,
                 "react-rails gave `//= require react` React 18, and this version takes its place. It has no string refs, " \
                 "ReactDOM.render or defaultProps of functions. Ask for ^18.2.0 if the components use them.")
        end

        private

        #: (String, Regexp, String) -> Array[Finding]
        def search(files, pattern, reason)
          sources = Source.glob(@root, files).reject { |source| source.name.start_with?("app/assets/builds/") }
          sources.flat_map { |source| source.matches(pattern).map { |match| source.finding(match, :review, reason) } }
        end

        # Babel 5 made functions of classes, which CoffeeScript 1 could call as it calls any parent.
        #: () -> Array[Finding]
        def subclasses
          names = Source.glob(@root, "app/assets/**/*.jsx").flat_map { _1.text.scan(/^class\s+(\w+)/n).flatten }
          search("app/assets/**/*.coffee", /\bextends\s+@?#{Regexp.union(names)}(?![\w.])/n,
                 "The parent is a native class now, which CoffeeScript 1 can't extend. Write the subclass in JSX.")
        end

        #: () -> Array[Finding]
        def es6
          return [] if Gem.loaded_specs.key?("babel-transpiler")

          reason = "Sprockets compiles .es6 files with the gem babel-transpiler, which came with react-rails. Add it to " \
                   "the Gemfile, or rename them to .js."
          Source.glob(@root, "{app,lib,vendor}/assets/**/*.es6").map { Finding.new(_1, _1.line_at(0), :review, reason) }
        end
      end
    end
  end
end
