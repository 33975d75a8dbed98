// Non-UX libraries — loaded on every page.
// React app code is now served per-controller via react_bundle_tag.
// Managed by react-manifest-rails — do not add require_tree.

//= require react
//= require react_ujs
