//= require react-server
//= require react_ujs
//= require words
//= require ./components
