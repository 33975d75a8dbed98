import { createRequire } from "node:module";

/** The app's own copy of a package, as the file `from` would load it. Nothing if the app has none. */
export function appPackage<Exports>(name: string, from: string): Exports | undefined {
  const load = createRequire(from);
  let path: string;
  try {
    path = load.resolve(name);
  } catch {
    return undefined;
  }
  return load(path);
}
