# frozen_string_literal: true

require "open3"

# Runs the npm half's own modules, so that a spec can compare the two halves.
module TypeScript
  # `source` imports from the project's root and defines `answer`, which is called for each of `inputs`.
  def typescript_answers(source, inputs)
    main = "console.log(JSON.stringify(JSON.parse(require('node:fs').readFileSync(0, 'utf8')).map(answer)))"
    script = output_of(PROJECT_ROOT.join("node_modules/.bin/esbuild").to_s, "--bundle", "--platform=node",
                       "--loader=ts", input: "#{source};#{main}")
    JSON.parse(output_of("node", "--eval", script, input: JSON.generate(inputs)))
  end

  private

  def output_of(*command, input:)
    output, errors, status = Open3.capture3(*command, stdin_data: input, chdir: PROJECT_ROOT.to_s)
    status.success? ? output.force_encoding("UTF-8") : raise(errors)
  end
end
