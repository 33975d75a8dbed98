# frozen_string_literal: true

class RecordsController < ApplicationController
  before_action { @records = [{ id: 1, title: "Rent", amount_cents: 90_000 }] }

  def index; end

  def prerendered; end

  def screen
    render component: "Greeting", props: { first_name: "Screen" }, tag: "section", class: "screen", status: :accepted
  end

  def fragment = render(layout: false)
end
