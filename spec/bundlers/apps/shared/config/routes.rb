# frozen_string_literal: true

Rails.application.routes.draw do
  patch "choice", to: "choices#update"
  match "pages/:name", to: "pages#show", via: %i[get post]
end
