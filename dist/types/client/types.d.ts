import type { ComponentType, ExoticComponent, ReactElement, ReactNode } from "react";
export type Props = Record<string, unknown>;
export type Component = ComponentType<any> | ExoticComponent<any>;
/** Finds a component, or a module that exports it, for a name. Returns nothing for names that it doesn't know. */
export type Resolver = (name: string) => unknown;
/**
* Names mapped to components, namespaces or `() => import(…)` loaders; a resolver for computed names; or a folder, as
* `import.meta.glob` or `require.context` gives it.
*/
export type Registration = Record<string, unknown> | Resolver;
/** What the default export of `_app.tsx` receives. `context` holds the values of `react_context`. */
export interface AppProps<Context = Props> {
	children: ReactNode;
	context: Context;
}
export interface IslandEventDetail {
	element: Element;
	name: string;
	/** Set on `react-mount:error`. Its `cause` is what the component threw. */
	error?: Error;
}
export interface ReactMount {
	/** Mounts the page's islands and follows the DOM from then on. `react_mount_tags` does this for you. */
	start(): void;
	/** Adds components by hand. */
	register(registration: Registration): void;
	/** Makes any element an island. These props need not be JSON. */
	mount(element: Element, nameOrComponent: string | Component, props?: Props): void;
	/** Merges props into an island, mounted or not, and keeps its state. */
	update(element: Element, props: Props): void;
	/** Unmounts an island and leaves its element in the page. */
	unmount(element: Element): void;
}
declare global {
	interface Window {
		ReactMount: ReactMount;
	}
	interface GlobalEventHandlersEventMap {
		"react-mount:mounted": CustomEvent<IslandEventDetail>;
		"react-mount:unmounted": CustomEvent<IslandEventDetail>;
		"react-mount:error": CustomEvent<IslandEventDetail>;
	}
}
/** The default export of `_server.tsx`. It is called once for each render on the server. */
export type ServerHook = () => {
	wrap(tree: ReactElement): ReactElement;
	/** Returns `<style>` tags for the HTML that was rendered. */
	styles(html: string): string;
};
