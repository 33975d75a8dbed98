# frozen_string_literal: true

# inertia_rails can't boot without one.
class ApplicationController < ActionController::Base
end
