# frozen_string_literal: true

Rails.application.routes.draw do
  root "home#index"
  get "users" => "users#index"
  get "orders" => "orders#index"
  get "legacy" => "legacy#index"
  get "admin/reports" => "admin/reports#index"
end
