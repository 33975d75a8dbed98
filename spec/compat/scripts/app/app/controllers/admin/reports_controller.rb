# frozen_string_literal: true

module Admin
  class ReportsController < PagesController
  end
end
