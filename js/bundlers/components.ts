// react-mount-rails/components. The esbuild plugin answers for this module, so it runs only in a build without that.

function missingPlugin(): never {
  throw new Error('react_mount: add reactMount() from "react-mount-rails/esbuild" to the plugins of your build');
}

/** The app's components, for `register` or `serve`. */
const components: Record<string, () => Promise<unknown>> = missingPlugin();

export default components;
