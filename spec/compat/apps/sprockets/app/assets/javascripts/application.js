// This is a manifest file that'll be compiled into application.js.
//
//= require turbolinks
//= require money
//= require react
//= require react_ujs
//= require components
//= require_tree .
