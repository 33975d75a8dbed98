# frozen_string_literal: true

class SearchesController < ApplicationController
  PAGE_SIZE = 10

  # The island searches, polls and loads more by asking this action again.
  def show
    query = params[:q].to_s
    limit = params[:limit].to_s.to_i.clamp(PAGE_SIZE, 1000)
    matches = Record.where(Record.arel_table[:title].matches("%#{Record.sanitize_sql_like(query)}%", "\\"))
    records = matches.order(date: :desc, id: :desc).limit(limit).map { |record| record.slice(:id, :date, :title, :amount) }

    render react_component: "SearchScreen", prerender: true,
           props: { query:, records:, count: matches.count, total: ReactMount.defer { matches.sum(:amount).to_d } }
  end
end
