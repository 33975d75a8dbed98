//= require_tree ./components
