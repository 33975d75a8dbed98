# frozen_string_literal: true

class PagesController < ActionController::Base
  skip_forgery_protection
  layout "application"
  react_context { { locale: params.fetch(:locale, "en") } }

  def show
    response.headers["Content-Security-Policy"] = "require-trusted-types-for 'script'" if params[:trusted_types]
    return render(turbo_stream: turbo_stream.react_props("counter", label: "Streamed")) if request.post?

    render(params[:name]) if params[:name] != "cached" || stale?(etag: "cached")
  end
end
