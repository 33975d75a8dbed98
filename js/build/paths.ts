// Paths as esbuild writes them: relative to the app, with slashes, and after a namespace if a plugin made the module.
import { dirname, join, relative, sep } from "node:path";

/** Two letters or more, since one is a drive on Windows. */
export const NAMESPACE = /^[\w-]{2,}:/;

export const posixRelative = (from: string, to: string): string => relative(from, to).replaceAll(sep, "/");

export const isPackage = (path: string): boolean => /(^|[/\\:])node_modules[/\\]/.test(path);

/** Not a plugin's module, nor `<stdin>` or the like. */
export const isOnDisk = (input: string): boolean => !NAMESPACE.test(input) && !input.startsWith("<");

/** esbuild lists an import's attributes and query as part of its path. */
export const fileOfInput = (input: string): string => input.replace(/( with \{.*\}|\?[^/]*)$/, "");

/** Where Node looks for a package that is imported from `folder`. */
export const packageFolders = (folder: string): string[] => [
  join(folder, "node_modules"),
  ...(dirname(folder) === folder ? [] : packageFolders(dirname(folder))),
];

/** A name that is safe in a file's name and in a URL. */
export const fileNameFor = (name: string): string =>
  name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w]+/g, "-");
