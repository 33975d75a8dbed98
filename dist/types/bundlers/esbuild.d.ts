import type { Plugin } from "esbuild";
export interface PluginOptions {
	/** Relative to esbuild's working folder. `["app/javascript/components"]` by default. */
	componentPaths?: string[];
}
/** Makes `import components from "react-mount-rails/components"` give every component, each loaded on demand. */
export declare function reactMount({ componentPaths }?: PluginOptions): Plugin;
