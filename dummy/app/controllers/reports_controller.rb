# frozen_string_literal: true

class ReportsController < ApplicationController
  # The component is the whole screen, so there is no view file.
  def show
    render react_component: "ReportScreen", props: { months: Statement.new.months }, prerender: true
  end
end
