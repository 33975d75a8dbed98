# frozen_string_literal: true

class UsersController < ApplicationController
  def index; end
end
