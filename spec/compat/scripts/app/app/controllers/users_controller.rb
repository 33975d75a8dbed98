# frozen_string_literal: true

class UsersController < PagesController
end
