# frozen_string_literal: true

require "alba"
require "dry-initializer"
require "dry-struct"
require "view_component"

RSpec.describe ReactMount::Component, type: :request do
  def island(component, erb = "<%= render component %>") = render_html(erb, component:).at("[data-react-class]")

  def props_of(component) = JSON.parse(island(component)["data-react-props"])

  def subclass(parent = described_class, &) = Class.new(parent) { react_component "Specs/Echo" }.tap { _1.class_eval(&) }

  it "renders what the helper renders" do
    component = described_class.new("Specs/Echo", { text: "<b>'" }, class: "wide", load: :idle)

    expect(render_erb("<%= render component %>", component:))
      .to eq render_erb(%(<%= react_component "Specs/Echo", { text: "<b>'" }, class: "wide", load: :idle %>))
  end

  it "lets a subclass prepare props with helpers and Kernel#format" do
    price = subclass do
      def initialize(cents) = @cents = cents
      def props = { label: helpers.number_to_currency(@cents / 100.0), code: format("%05d", @cents) }
    end

    expect(props_of(price.new(1250))).to eq("label" => "$12.50", "code" => "01250")
  end

  it "takes its component's name from the class's, and props as a hash or as JSON" do
    stub_const("Specs::EchoComponent", Class.new(described_class))

    expect(island(Specs::EchoComponent.new)["data-react-class"]).to eq "Specs/Echo"
    expect([Specs::EchoComponent.new(a: 1), Specs::EchoComponent.new('{"a":1}')].map { props_of(_1) })
      .to all(eq("a" => 1))
  end

  it "lays an instance's options over its class's, and those over its parent's" do
    parent = subclass { react_component tag: :section, class: "card", load: :idle, data: { a: 1 } }
    child = Class.new(parent) { react_component load: :visible }
    element = island(child.new({}, "class" => "wide", data: { "b" => 2 }))

    expect(element.name).to eq "section"
    expect(element.to_h).to include("class" => "wide", "data-react-load" => "visible", "data-a" => "1", "data-b" => "2")
    expect(island(parent.new).to_h).to include("class" => "card", "data-react-load" => "idle")
  end

  it "passes a block and slots as the helper does, each time that it is rendered" do
    block = "do |c| %><p>Body</p><% c.slot :footer do %><i>End</i><% end %><% c.slot :title, '<b>' %><% end %>"
    component = described_class.new("Specs/Echo")
    expected = render_erb(%(<%= react_component "Specs/Echo" #{block}))

    expect(expected).to include("<i>End</i>", "<p>Body</p>", "&lt;b&gt;")
    expect(Array.new(2) { render_erb("<%= render component #{block}", component:) }).to all(eq(expected))
  end

  it "fills a slot from props" do
    card = subclass do
      def props
        slot :footer, helpers.link_to("Help", "/help")
        { id: 1 }
      end
    end

    expect(island(card.new).at("a")["href"]).to eq "/help"
  end

  it "renders from a controller, in the layout" do
    define_page(:main) { render ReactMount::Component.new("Specs/Echo", { a: 1 }), status: :created }
    get "/pages/main"

    expect(response).to have_attributes(status: 201, media_type: "text/html")
    expect(response.body).to include("<head>", %(data-react-props='{"a":1}'))
  end

  it "explains a missing name, helpers used too early, and bad arguments" do
    early = subclass { def initialize = helpers.root_path }

    expect { island(described_class.new(a: 1)) }.to raise_error(/has no component to render/)
    expect { early.new }.to raise_error(ReactMount::Error, /helpers are there only while rendering/)
    expect { island(described_class.new("Specs/Echo", {}, 5)) }.to raise_error(/options must be a hash/)
    expect { described_class.new("A", {}, {}, {}) }.to raise_error(ReactMount::OptionError, /was given more/)
  end

  describe "props from other libraries" do
    def sent(props) = props_of(described_class.new("Specs/Echo", props, camelize_props: true))

    let(:expected) { { "firstName" => "Ada", "age" => 36 } }
    let(:person) { Struct.new(:first_name, :age).new("Ada", 36) }

    it "takes a Struct" do
      expect(sent(person)).to eq expected
    end

    it "takes a Data", skip: RUBY_VERSION < "3.2" && "Data came with Ruby 3.2" do
      expect(sent(Data.define(:first_name, :age).new("Ada", 36))).to eq expected
    end

    it "takes a dry-struct, whole or nested" do
      struct = Class.new(Dry::Struct) do
        attribute :first_name, Dry::Types["string"]
        attribute :age, Dry::Types["coercible.integer"]
      end.new(first_name: "Ada", age: "36")

      expect([sent(struct), sent({ user: struct })["user"]]).to all(eq(expected))
    end

    it "takes an Alba resource, whole or nested" do
      resource = Alba.resource_class { attributes :first_name, :age }

      expect([sent(resource.new(person)), *sent({ users: resource.new([person]) })["users"]]).to eq [expected] * 2
    end

    it "takes its arguments through dry-initializer" do
      greeting = subclass do
        extend Dry::Initializer

        param :name
        option :count, proc(&:to_i), default: -> { 1 }

        def props = { name:, count: }
      end

      expect(props_of(greeting.new("Ada", count: "3"))).to eq("name" => "Ada", "count" => 3)
      expect(props_of(greeting.new("Ada"))).to eq("name" => "Ada", "count" => 1)
    end
  end

  describe "the mixin, in a ViewComponent" do
    before do
      stub_const("CardComponent", Class.new(ViewComponent::Base))
      CardComponent.class_eval do
        include ReactMount::Component::Mixin

        react_component "Specs/Echo", class: "card"
        renders_one :heading
        renders_many :actions

        def initialize(card:) = @card = card
        def render? = @card.positive?
        def props = { price: helpers.number_to_currency(@card) }
      end
    end

    it "renders an island, also from a subclass" do
      stub_const("WideCardComponent", Class.new(CardComponent) { react_component class: "wide" })

      expect(island(CardComponent.new(card: 2)).to_h)
        .to include("class" => "card", "data-react-props" => '{"price":"$2.00"}')
      expect(island(WideCardComponent.new(card: 2))["class"]).to eq "wide"
    end

    it "keeps render?, collections and with_content" do
      expect(island(CardComponent.new(card: 0))).to be_nil
      expect(render_html("<%= render CardComponent.with_collection([1, 2]) %>").css(".card").size).to eq 2
      expect(island(CardComponent.new(card: 1).with_content("<b>")).text).to eq "<b>"
    end

    it "passes the block, its own slots and ours" do
      ours = island(CardComponent.new(card: 1), <<~ERB.delete("\n"))
        <%= render component do |c| %><p>Body</p><% c.slot :footer do %><i>End</i><% end %>
        <% c.with_heading do %><b>Top</b><% end %><% c.with_action { "A" } %><% c.with_action { "<B>" } %><% end %>
      ERB
      helpers = island(nil, <<~ERB.delete("\n"))
        <%= react_component "Specs/Echo" do |c| %><p>Body</p><% c.slot :footer do %><i>End</i><% end %>
        <% c.slot :heading do %><b>Top</b><% end %><% c.slot :actions, "A<B>" %><% end %>
      ERB

      expect(ours.inner_html).to eq helpers.inner_html
    end
  end
end
