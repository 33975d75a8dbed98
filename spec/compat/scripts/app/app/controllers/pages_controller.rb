# frozen_string_literal: true

class PagesController < ActionController::Base
  layout -> { params.fetch(:layout, "application").presence || false }

  def show = render("pages/#{params[:name]}")
end
