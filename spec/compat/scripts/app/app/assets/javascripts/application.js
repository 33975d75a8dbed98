//= require react
//= require react_ujs
//= require words
//= require components

window.seenAtLoad = [typeof React.createElement, typeof ReactRailsUJS.mountComponents, typeof Counter];
