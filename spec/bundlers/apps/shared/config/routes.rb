# frozen_string_literal: true

Rails.application.routes.draw do
  match "pages/:name", to: "pages#show", via: %i[get post]
end
