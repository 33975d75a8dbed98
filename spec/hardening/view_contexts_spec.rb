# frozen_string_literal: true

RSpec.describe "Awkward text in a prop, a name and an attribute" do
  let(:text) { %(it's "&amp;" </div><%= 7*7 %>).html_safe }

  def render_as(type, template, **options) = PagesController.render(inline: template, type:, locals: { text: }, **options)

  # As in any Rails tag, an attribute that is marked as safe counts as escaped already.
  call = "react_component text, { text: text }, title: String.new(text)"
  {
    "ERB" => -> { render_as(:erb, "<%= #{call} %>") },
    "Slim" => -> { render_as(:slim, "= #{call}") },
    "HAML" => -> { render_as(:haml, "= #{call}") },
    "content_for" => -> { render_as(:erb, "<% content_for :it, (#{call}) %><%= content_for :it %>") },
    "a tag's block" => -> { render_as(:erb, "<%= tag.main { #{call} } %>") },
    "a JSON response" => -> { JSON.parse(render_as(:jbuilder, "json.html(#{call})", formats: :json))["html"] },
    "a Turbo Stream" => -> { render_as(:erb, "<%= turbo_stream.update 'it', (#{call}) %>")[%r{<template>(.*)</template>}, 1] },
    "a controller's helpers" => -> { PagesController.helpers.react_component(text, { text: }, title: String.new(text)) }
  }.each do |context, html|
    it "arrives unchanged through #{context}" do
      configure registered_names: [//]
      element = Nokogiri::HTML5.fragment(instance_exec(&html)).at("div")

      expect([element["data-react-class"], JSON.parse(element["data-react-props"])["text"], element["title"]])
        .to all eq text
    end
  end
end
