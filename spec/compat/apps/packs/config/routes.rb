# frozen_string_literal: true

Rails.application.routes.draw do
  root "items#index"
  get "prerendered" => "items#prerendered"
  get "admin" => "items#admin"
  get "screen" => "items#screen"
end
