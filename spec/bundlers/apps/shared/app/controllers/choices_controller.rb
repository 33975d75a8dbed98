# frozen_string_literal: true

class ChoicesController < ActionController::Base
  skip_forgery_protection

  def update
    params[:page].present? ? redirect_to("/pages/#{params[:page]}") : render(json: { page: ["is missing"] }, status: 422)
  end
end
