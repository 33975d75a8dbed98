# frozen_string_literal: true

class ItemsController < ApplicationController
  before_action { @items = %w[Kettle Teapot] }

  def index; end

  def prerendered; end

  def admin; end

  def screen = render(component: "items/index", props: { items: @items }, layout: false)
end
