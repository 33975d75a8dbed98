<% %w[development test production].each do |environment| %>
<%= environment %>:
  adapter: sqlite3
  database: storage/<%= environment %>.sqlite3
  timeout: 5000
<% end %>
