# frozen_string_literal: true

require "generators/react_mount/component/component_generator"
require_relative "support/scratch_app"

RSpec.describe "The component generator" do
  include_context "with a scratch app"

  # Each argument, and the declaration that it gives.
  types = {
    "title" => "title: string", "a:string" => "a: string", "b:any" => "b: unknown", "c:array" => "c: unknown[]",
    "d:bool" => "d: boolean", "e:element" => "e?: ReactElement", "f:func" => "f?: () => void",
    "g:number" => "g: number", "h:object" => "h: { [key: string]: unknown }", "children:node" => "children?: ReactNode",
    "i:shape" => "i: { [key: string]: unknown }", "j:instanceOf{Date}" => "j?: Date",
    "k:instanceOf{Map}" => "k?: Map<unknown, unknown>", "l:instanceOf{Author}" => "l: Author",
    "m:oneOf{draft, live}" => 'm: "draft" | "live"', "n:oneOf{1,2.5}" => "n: 1 | 2.5",
    %(o:oneOf{it's,"q",a"b,*/,<%= 1 %>}) => %(o: "it's" | "q" | "a\\"b" | "*\\/" | "<%= 1 %>"),
    "p:oneOfType{string,number}" => "p: string | number", "q:oneOfType{String,func,Author}" => "q: string | (() => void) | Author",
    "r:array{oneOf{a,b}}" => 'r: ("a" | "b")[]', "s:shape{id:integer,tags:array{text}?}" => "s: { id: number; tags?: string[] | null }",
    "t:string?" => "t?: string | null", "u?:bool" => "u?: boolean | null", "class:string" => "class: string",
    "body:text" => "body: string", "count:integer:index" => "count: number", "ratio:float" => "ratio: number",
    "price:decimal{10,2}" => "price: string", "live:boolean" => "live: boolean", "on:date" => "on: string",
    "at:datetime!" => "at: string", "email:uniq" => "email: string", "code:string{40}" => "code: string",
    "data:jsonb" => "data: unknown", "user:references" => "user_id: number",
    "owner:belongs_to{polymorphic}" => "owner_type: string", "photos:attachments" => "photos: string[]"
  }

  # Returns what it printed.
  def generate(*arguments, behavior: :invoke)
    original = $stdout
    $stdout = StringIO.new
    flags, words = arguments.partition { |argument| argument.start_with?("--") }
    ReactMount::Generators::ComponentGenerator.new(words, flags, destination_root: root.to_s, behavior:).invoke_all
    $stdout.string
  ensure
    $stdout = original
  end

  def component(path) = read("app/javascript/components/#{path}")

  def tsc
    options = { jsx: "react-jsx", module: "esnext", moduleResolution: "bundler", target: "es2022", types: [] }
    checks = %w[strict allowJs checkJs noEmit skipLibCheck noUnusedLocals noUnusedParameters noImplicitOverride
                verbatimModuleSyntax].index_with(true)
    write("tsconfig.json" => { compilerOptions: options.merge(checks), include: ["app"] }.to_json)
    Open3.capture2e(PROJECT_ROOT.join("node_modules/.bin/tsc").to_s, chdir: root.to_s).first
  end

  before { write("tsconfig.json" => "{}") }

  it "writes a typed function, and shows how to render it" do
    output = generate("Post", "title:string", "published:bool", "status:oneOf{draft,live}")

    expect(component("Post.tsx")).to eq(<<~TSX)
      interface PostProps {
        title: string;
        published: boolean;
        status: "draft" | "live";
      }

      export default function Post({ title, published, status }: PostProps) {
        return (
          <div>
            <h2>Post</h2>
            <p>Title: {title}</p>
            <p>Published: {published ? "Yes" : "No"}</p>
            <p>Status: {status}</p>
          </div>
        );
      }
    TSX
    expect(output).to include('<%= react_component "Post", title: "Text", published: true, status: "draft" %>')
  end

  it "declares each type as its JSON arrives" do
    generate("Post", *types.keys)

    expect(component("Post.tsx").scan(/^  (\w+\??: .*);$/).flatten).to include(*types.values, "owner_id: number")
  end

  it "writes what passes a strict tsc, in both languages and both styles, with types that catch a wrong prop" do
    %w[tsx jsx].product(%w[class no-class]).each do |language, style|
      flags = ["--language=#{language}", "--#{style}"]
      generate("#{language}/#{style}/Full", *types.keys, *flags)
      generate("#{language}/#{style}/Empty", *flags)
      generate("#{language}/#{style}/Record", "meta:object", "size:number", *flags)
      generate("#{language}/#{style}/Author", "author:instanceOf{Author}", *flags) if style == "no-class"
    end
    expect(tsc).to eq("")

    records = files.grep(/Record/).each_with_index.map do |path, index|
      %(import R#{index} from "../#{path.sub(/\.\w+\z/, "")}"; export const r#{index} = <R#{index} meta={{}} size="1" />;)
    end
    write("app/wrong.tsx" => records.join("\n"))
    expect(tsc.scan("Type 'string' is not assignable to type 'number'").size).to eq(4)
  end

  it "matches the language of the app's components, and else goes by tsconfig.json" do
    root.join("tsconfig.json").delete
    generate("First")
    write("tsconfig.json" => "{}")
    generate("Second")
    write_components("A.tsx" => "", "B.tsx" => "", "C.tsx" => "")
    generate("Third")

    expect(files.map { |path| File.basename(path) }).to include("First.jsx", "Second.jsx", "Third.tsx")
  end

  it "takes a namespace in any spelling, and keeps that of a folder that exists" do
    write_components("shop_front/Cart.tsx" => "")
    %w[admin/post_card Admin::HTMLEditor Admin.user-list ShopFront/Basket].each { |name| generate(name) }

    expect(files.map { |path| path.delete_prefix("app/javascript/components/") })
      .to eq(%w[Admin/HTMLEditor.tsx Admin/PostCard.tsx Admin/UserList.tsx shop_front/Basket.tsx shop_front/Cart.tsx])
  end

  it "camelizes props when the app does, and keeps Ruby's names for the view" do
    configure(camelize_props: true)

    expect(generate("Post", "first_name", "meta:shape{zip_code}")).to include('first_name: "Text", meta: { zip_code:')
    expect(component("Post.tsx")).to include("firstName: string;", "meta: { zipCode: string };")
  end

  it "reads accents that arrive as bytes, as they do in the C locale" do
    generate("Café/Menü".b, "status:oneOf{publié}".b)

    expect(component("Café/Menü.tsx")).to include("function Menü(", 'status: "publié";')
  end

  it "leaves out a password's digest, and says so" do
    expect(generate("User", "name", "password:digest")).to include("Left out password:digest")
    expect(component("User.tsx")).not_to include("password")
  end

  describe "with --ruby" do
    it "writes a component class beside the component" do
      expect(generate("Admin/Post", "title", "note:text?", "children:node", "on_save:func", "--ruby"))
        .to include("Restart the server", %(<%= render Admin::PostComponent.new(title: "Text", note: "Text") do %>))

      expect(read("app/components/admin/post_component.rb")).to eq(<<~RUBY)
        class Admin::PostComponent < ReactMount::Component
          def initialize(title:, note: nil)
            @title = title
            @note = note
          end

          def props
            {
              title: @title,
              note: @note
            }
          end
        end
      RUBY
    end

    it "names the component where the class's own name would miss it" do
      generate("HTMLEditor", "--ruby")

      expect(read("app/components/html_editor_component.rb"))
        .to start_with(%(class HtmlEditorComponent < ReactMount::Component\n  react_component "HTMLEditor"\n))
    end
  end

  describe "what it writes, in a browser", type: :system do
    it "renders from the example that it prints, with every type of prop" do
      stub_const("Generated", Module.new)
      examples = { "Plain" => [], "Classic" => %w[--class --language=jsx --ruby] }.map do |name, flags|
        generate("Generated/#{name}", *types.keys, *flags)[/<%=.*/m]
      end
      load root.join("app/components/generated/classic_component.rb")
      allow(ReactMount).to receive(:build).and_return(build)
      visit_page examples.join

      expect(page).to have_css("[data-react-status=mounted]", count: 2, text: /Title: Text.*D: Yes.*\.\.\..*Price: 9.99/m)
      expect(page_errors).to be_empty
    end
  end

  it "is undone by destroy, whichever language the file is in, and leaves other files" do
    write_components("Admin/Other.tsx" => "")
    generate("Admin/Post", "title", "--language=jsx", "--ruby")
    generate("admin/post", "--ruby", behavior: :revoke)

    expect(files).to eq(["app/javascript/components/Admin/Other.tsx"])
  end

  {
    %w[Post title:strng] => 'Did you mean "string"?',
    %w[Post status:oneOfdraft status:oneOflive] => "'name:oneOf{...}'",
    %w[Post status:oneOf{}] => "oneOf needs its braces",
    %w[Post status:oneOf{a,b] => "Check its braces",
    %w[Post a:instanceOf{A,B}] => "takes one class",
    %w[Post title title:text] => "title is given twice",
    %w[Post key] => "React keeps the prop key",
    %w[Post first-name] => "is not a prop",
    %w[../Post] => "can't name a component",
    %w[_Post] => "can't name a component",
    %w[2Post] => "can't name a component",
    %w[Post.tsx] => "can't name a component",
    %w[title:string] => "can't name a component",
    %w[Admin/Écran --ruby] => "no class can have that name",
    %w[Component --class] => "would use Component for two things",
    %w[Date at:instanceOf{Date} --class] => "would use Date for two things"
  }.each do |arguments, message|
    it "refuses #{arguments.join(" ")}, and writes nothing" do
      expect { generate(*arguments) }.to raise_error(Thor::Error, a_string_including(message))
      expect(files).to be_empty
    end
  end

  it "refuses a name that another file has, which would stop the build" do
    write_components("Post/index.jsx" => "")

    expect { generate("Post") }.to raise_error(Thor::Error, %r{Post/index.jsx is already the component "Post"})
  end

  it "is found by bin/rails, and fails there with a message and no backtrace" do
    expect(rails("g", "react_mount:component", "Post", "title:strng"))
      .to eq([%("strng" is not a type. Did you mean "string"?\n), 1])
  end
end
