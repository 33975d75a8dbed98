# frozen_string_literal: true

class PagesController < ActionController::Base
  skip_forgery_protection
  layout "application"

  def show = render(params[:name])
end
