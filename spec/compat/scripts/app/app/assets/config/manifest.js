//= link application.js
//= link errors.js
