# frozen_string_literal: true

# Each test says what the actions do.
class PagesController < ActionController::Base
  class_attribute :action

  layout "application"

  def show = instance_exec(&action)

  def held = instance_exec(&action)
end
