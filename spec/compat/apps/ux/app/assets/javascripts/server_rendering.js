//= require react-server
//= require react_ujs
//= require ux_shared
//= require ux_users
