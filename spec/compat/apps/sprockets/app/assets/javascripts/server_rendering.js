//= require react-server
//= require react_ujs
//= require money
//= require ./components
