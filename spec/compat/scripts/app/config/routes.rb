# frozen_string_literal: true

Rails.application.routes.draw do
  get "pages/:name", to: "pages#show"
  get "users/:name", to: "users#show"
  get "admin/reports/:name", to: "admin/reports#show"
end
