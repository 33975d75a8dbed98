# frozen_string_literal: true

module Admin
  class ReportsController < ApplicationController
    def index; end
  end
end
