// Stands for `//= require react`. ../scripts/assets.rb fills it from the app's npm packages.
