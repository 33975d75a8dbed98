// The little that we use of two optional packages, which the app installs.

declare module "preact" {
  export const options: { vnode?(vnode: import("./vnode").VNode): void };
  export function isValidElement(value: unknown): value is import("./vnode").VNode;
  export function render(tree: import("react").ReactNode, container: Element): void;
  export function hydrate(tree: import("react").ReactNode, container: Element): void;
}

declare module "preact-render-to-string" {
  export function renderToString(tree: import("react").ReactNode, context?: unknown): string;
  export function renderToStringAsync(tree: import("react").ReactNode): Promise<string>;
}
