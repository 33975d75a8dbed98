// Stands for `//= require react_ujs`. ../scripts/assets.rb fills it from the app's npm packages.
