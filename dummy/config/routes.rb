# frozen_string_literal: true

Rails.application.routes.draw do
  root "records#index"
  resources :records, only: %i[create update destroy]
  resource :report, only: :show
  resource :search, only: :show

  get "up", to: proc { [200, {}, []] }
end
