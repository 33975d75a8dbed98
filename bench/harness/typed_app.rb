# frozen_string_literal: true

module Bench
  # An app of typed components, inside the project, whose TypeScript and React types it uses. Each step returns the
  # seconds until the last component's schema is there.
  class TypedApp
    def initialize(size)
      @app = ManyComponents.new(size)
      @root = @app.root
      @edited = @app.folder.join("#{@app.names.last}.tsx")
      options = JSON.parse(ROOT.join("../dummy/tsconfig.json").read).fetch("compilerOptions")
      @app.write("tsconfig.json", { compilerOptions: options, include: ["components"] }.to_json)
      ReactMount.config.component_paths = ["components"]
      @manifest = ReactMount::Build::Precompiled.new(@root, "/assets", @root.join("public")).tap(&:compile).manifest
    end

    def cold
      FileUtils.rm_f(@root.glob("tmp/**/prop_schemas.jsonl"))
      restart
      @warm = true
      fetch.tap do
        extracted = JSON.parse(@root.glob("tmp/**/prop_schemas.jsonl").first.read).fetch("components")
        abort "Not every component was extracted." unless extracted.compact.keys == @app.names
      end
    end

    def first
      FileUtils.rm_rf([@root.join("tmp"), ROOT.join("../node_modules/.cache/react-mount-rails")])
      cold
    end

    def edit
      cold unless @warm
      @edited.write(@edited.read.sub(/id: (number|string)/, "id: number" => "id: string", "id: string" => "id: number")
                                .sub("useState<number>", "useState<Item[\"id\"]>"))
      fetch
    end

    def cached
      restart
      fetch
    end

    def tsc = Rounds.seconds { system(ROOT.join("../node_modules/.bin/tsc").to_s, "--noEmit", "-p", @root.to_s, exception: true) }

    def stop = @schemas&.stop

    private

    def restart
      stop
      @warm = false
      @schemas = ReactMount::PropCheck::Schemas.new(@root)
    end

    def fetch
      schema = nil
      Rounds.seconds { schema = @schemas.fetch(@app.names.last, @manifest, Object.new) }.tap do
        findings = schema.findings({ "items" => [{ "id" => 1, "name" => "a" }] }, may_omit: :nothing)
        abort "A schema is wrong." unless findings.size == (@edited.read.include?("id: number") ? 0 : 1)
      end
    end
  end
end
