import { resolve, sep } from "node:path";
import type { PageChange } from "../protocol";
import { Folders } from "./folders";

/** Long enough to take a checkout or a "save all" for one change, and for Rails' own watcher to have seen it. */
const QUIET_MS = 60;

const STYLESHEET = /\.(css|scss|sass|less)$/;
/** What an app's own bundler writes among the stylesheets, and what our own build sees to. */
const IGNORED = /\.(m?[jt]sx?|map|module\.css|png|jpe?g|gif|webp|avif|woff2?|ttf|eot)$/;

/** Calls `changed` after an edit under any of `paths`, which hold what Rails makes pages of. */
export function followPageSources(root: string, paths: string[], changed: (change: PageChange) => void): void {
  const trees = paths.map((path) => resolve(root, path));
  let timer: NodeJS.Timeout | undefined;
  let change: PageChange = {};

  new Folders((path) => {
    if (IGNORED.test(path) || !trees.some((tree) => (path + sep).startsWith(tree + sep))) return;

    change[STYLESHEET.test(path) ? "stylesheets" : "markup"] = true;
    clearTimeout(timer);
    timer = setTimeout(() => {
      changed(change);
      change = {};
    }, QUIET_MS);
  }).follow(trees);
}
