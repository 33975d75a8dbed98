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

    # Runs a script until the benchmark ends, and returns a pipe to it.
    def self.start_in_node(source, *arguments)
      script = bundle(source, "--platform=node", extension: "cjs")
      IO.popen(["node", script.to_s, *arguments], "r+").tap { |node| at_exit { Process.kill("TERM", node.pid) } }
    end

    def self.script_tag(source) = %(<script src="/peers/#{bundle(source).basename}"></script>)
  end
end
