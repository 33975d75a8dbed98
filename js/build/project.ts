import { realpathSync } from "node:fs";
import { loadAppConfig } from "./app-config";
import { discover } from "./discovery";
import type { Project } from "./options";
import { cssModules } from "./plugins/css-modules";
import type { Settings } from "./settings";

/** Reads the app for one build. Each stylesheet that a CSS module reads is added to `stylesRead`. */
export async function openProject(given: Settings, stylesRead = new Set<string>()): Promise<Project> {
  // esbuild reports real paths.
  const root = realpathSync(given.root);
  const settings = { ...given, root };
  return {
    settings,
    discovery: discover(root, settings.componentPaths),
    config: await loadAppConfig(settings),
    cssModules: cssModules(root, stylesRead),
  };
}
