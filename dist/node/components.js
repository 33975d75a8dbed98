// Compiled from js/ by bin/dist.

// js/bundlers/components.ts
function missingPlugin() {
  throw new Error('react_mount: add reactMount() from "react-mount-rails/esbuild" to the plugins of your build');
}
var components = missingPlugin();
var components_default = components;
export {
  components_default as default
};
