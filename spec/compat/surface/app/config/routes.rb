# frozen_string_literal: true

Rails.application.routes.draw do
  get "page", to: "pages#show"
  get "held", to: "pages#held"
  get "favicon.ico", to: ->(_env) { [204, {}, []] }
end
