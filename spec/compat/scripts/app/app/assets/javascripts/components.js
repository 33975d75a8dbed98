//= require_self
//= require_tree ./components

this.Comments = {};
