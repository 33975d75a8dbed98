# frozen_string_literal: true

module Journey
  # The app that a journey walks through. Its views are in spec/fixtures/views/journey/.
  #
  # A cached page rightly shows old data. So each page says which data it shows, and `?data=` renders that again.
  class Site
    PAGES = {
      "home" => { status: 200, lock: "body class" }, "list" => { status: 200, lock: "inert sibling" },
      "report" => { status: 200, lock: "style tag" }, "missing" => { status: 404, lock: "body style" },
      "broken" => { status: 500, lock: "html class" }
    }.freeze

    HEAD = <<~HTML
      <script type="module" src="/libraries/turbo"></script>
      <meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">
      <meta name="turbo-prefetch" content="false">
      <style>
        .locked { overflow: hidden }
        body { padding-top: 40px; overflow-anchor: none }
        nav { position: fixed; top: 0; right: 0; display: flex; gap: 8px }
      </style>
    HTML

    attr_reader :version, :release

    def initialize(folder)
      @folder = folder
      @version = @release = 0
      write_release
    end

    def change = @version += 1

    def data = { version:, user: "User #{version}" }

    def serve(example)
      site = self
      PAGES.each do |name, page|
        example.define_page(name, head: HEAD) do
          data = params[:data] ? JSON.parse(params[:data], symbolize_names: true) : site.data
          @context = data.slice(:user)
          render "journey/page", locals: { name:, data: }, status: page[:status], formats: :html, content_type: "text/html"
        end
      end
      example.define_page(:pane) { render partial: "journey/pane", locals: { release: site.release } }
      example.define_page(:save) { site.change && redirect_to(request.referer, status: :see_other) }
    end

    # Changes a component and its CSS, adds another, and deletes the files that the new build doesn't have.
    def deploy
      before = ReactMount.build.manifest.files["browser"]
      @release += 1
      write_release
      gone = before - ReactMount.build.manifest.files["browser"]
      FileUtils.rm_f(gone.map { |file| ReactMount.build.browser_directory.join(file) })
    end

    private

    def write_release
      @folder.join("News#{release}.jsx").write(%(export default () => <p>News #{release}</p>;))
      @folder.join("Card.tsx").write("Card.release = #{release};\n", mode: "a")
      @folder.join("card.css").write(".release-#{release} { color: red }\n", mode: "a")
    end
  end
end
