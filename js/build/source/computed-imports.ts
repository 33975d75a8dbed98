// esbuild bundles the files that a computed path can reach, but only if it starts with "./" or "../".
import { resolve } from "node:path";
import type { Side } from "../app-config";
import { watchFolder } from "./folders";
import type { Rewrite } from "./pass";
import { isDeclared, isGuarded } from "./scope";
import { dottedName, isCall, type Node, stringOf } from "./syntax";
import { ON_SERVER } from "./variables";

const UNKNOWN = `The build can't tell which files this path means. Start it with "./" or "../", or use import.meta.glob.`;
const GUARD = new RegExp(`require|${ON_SERVER.source}`);

/** The fixed text that a computed path starts with. */
function startOf(node: Node): string {
  if (node.type === "BinaryExpression") return startOf(node.left);
  return (node.type === "TemplateLiteral" ? node.quasis[0]?.value.cooked : stringOf(node)) ?? "";
}

const isFixed = (node: Node): boolean =>
  node.type === "ConditionalExpression"
    ? isFixed(node.consequent) && isFixed(node.alternate)
    : node.type === "BinaryExpression"
      ? isFixed(node.left) && isFixed(node.right)
      : stringOf(node) !== undefined;

export const computedImports = (side: Side): Rewrite => ({
  trigger: /\b(require|import)\((?!\s*["'][^"']*["']\s*\))/,
  visit(node, script, ancestors) {
    if (!isCall(node)) return;
    const [path] = node.arguments;
    const isRequire = dottedName(node.callee) === "require" && !isDeclared("require", ancestors);
    // An array is for the page's own AMD loader.
    if (!path || path.type === "ArrayExpression" || (!isRequire && node.callee.type !== "Import") || isFixed(path))
      return;

    const start = startOf(path);
    if (/^\.\.?\//.test(start)) {
      const folder = resolve(script.directory, start.replace(/[^/]*$/, ""));
      return watchFolder(script, folder, start.endsWith("/") ? Number.POSITIVE_INFINITY : 0);
    }
    if (side === "server" || isGuarded(node, script, ancestors, GUARD)) return;

    // The page's import map may know a bare name.
    const mayBePinned = /^[\w@][^:]*$/.test(start) && !/@vite-ignore|webpackIgnore/.test(script.textOf(node));
    if (isRequire || /^[@~]\//.test(start)) script.error(node, UNKNOWN);
    else if (mayBePinned) script.warn(node, UNKNOWN);
  },
});
