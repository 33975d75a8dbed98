# frozen_string_literal: true

require_relative "lib/react_mount/version"

Gem::Specification.new do |spec|
  spec.name = "react_mount"
  spec.version = ReactMount::VERSION
  spec.authors = ["The react_mount maintainers"]
  spec.summary = "React components in Rails views, with nothing to configure."
  spec.description = "Builds, mounts and server-renders React components as islands in Rails and Hotwire pages."
  spec.license = "MIT"
  spec.metadata["rubygems_mfa_required"] = "true"
  spec.required_ruby_version = ">= 3.1"

  # The installer packs dist/, js/ and package.json into the app's copy of the npm half. Messages name pages of docs/.
  spec.files = Dir.glob(["{app,dist,js,lib}/**/*", "docs/*.md", "package.json", "LICENSE", "README.md"], base: __dir__)
                  .select { |path| File.file?(File.join(__dir__, path)) }

  spec.add_dependency "actionview", ">= 7.0"
  spec.add_dependency "connection_pool", ">= 2.4"
  # Earlier versions can overflow a buffer when they write to an IO, as Props::Encoder has them do.
  spec.add_dependency "json", ">= 2.19.9"
  spec.add_dependency "json_schemer", ">= 2.3"
  spec.add_dependency "railties", ">= 7.0"
end
