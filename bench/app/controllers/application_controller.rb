# frozen_string_literal: true

# inertia_rails can't boot without one, and react_on_rails' helpers come through it.
class ApplicationController < ActionController::Base
end
