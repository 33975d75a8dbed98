//= require react-server
//= require react_ujs
//= require words
//= require ./components
//= require ux_shared
//= require ux_manifests/ux_admin
