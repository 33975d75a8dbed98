# frozen_string_literal: true

class LegacyController < ApplicationController
  def index; end
end
