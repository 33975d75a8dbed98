development:
  adapter: async
test:
  adapter: async
production:
  adapter: async
