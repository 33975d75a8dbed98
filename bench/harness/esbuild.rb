# frozen_string_literal: true

module Bench
  # Production bundles for the peers. All get the React that we use, whichever they would bring.
  module Esbuild
    COMMAND = %w[node_modules/.bin/esbuild --bundle --minify --jsx=automatic --log-level=error
                 --define:process.env.NODE_ENV="production" --alias:react=react --alias:react-dom=react-dom].freeze

    def self.run(*arguments) = system(*COMMAND, *arguments, chdir: ROOT, exception: true)

    # Returns the bundle's path. It is served at /peers/<name>.js.
    def self.bundle(source, *flags, extension: "js")
      output = ROOT.join("public/peers", "#{File.basename(source, ".*")}.#{extension}")
      run(source, "--outfile=#{output}", *flags)
      output
    end

    def self.script_tag(source) = %(<script src="/peers/#{bundle(source).basename}"></script>)
  end
end
