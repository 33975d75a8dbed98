/** The app's components, for `register` or `serve`. */
declare const components: Record<string, () => Promise<unknown>>;
export default components;
