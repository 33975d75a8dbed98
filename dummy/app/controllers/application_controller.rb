# frozen_string_literal: true

class ApplicationController < ActionController::Base
  react_context { { currency: Rails.configuration.x.currency, locale: I18n.locale } }
end
