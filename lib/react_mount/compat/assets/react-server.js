// Stands for `//= require react-server`. ../scripts/assets.rb fills it from the app's npm packages.
