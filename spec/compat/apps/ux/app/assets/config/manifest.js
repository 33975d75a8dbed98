//= link application.js
//= link_tree ../javascripts/ux_manifests .js
