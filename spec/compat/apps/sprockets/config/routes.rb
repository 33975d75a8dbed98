# frozen_string_literal: true

Rails.application.routes.draw do
  root "records#index"
  get "prerendered" => "records#prerendered"
  get "screen" => "records#screen"
  get "fragment" => "records#fragment"
end
