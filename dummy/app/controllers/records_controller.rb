# frozen_string_literal: true

class RecordsController < ApplicationController
  def index
    @statement = Statement.new
  end

  # From the Rails form in the dialog.
  def create
    record = Record.new(record_params)
    if record.save
      render_statement turbo_stream.replace("new_record", partial: "form")
    else
      render turbo_stream: turbo_stream.replace("new_record", partial: "form", locals: { record: }), status: 422
    end
  end

  # From a row of Records/Table, as is destroy.
  def update
    record = Record.find(params[:id])
    if record.update(record_params)
      render_statement
    else
      render json: record.errors.to_hash(true), status: 422
    end
  end

  def destroy
    Record.destroy_by(id: params[:id])
    render_statement
  end

  private

  def record_params = params.require(:record).permit(:date, :title, :amount)

  # The broadcast is for other browsers. This one shouldn't depend on its WebSocket to see its own change.
  def render_statement(*streams)
    render turbo_stream: Statement.new.islands.map { |id, props| turbo_stream.react_props(id, props) } + streams
  end
end
