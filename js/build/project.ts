import { realpathSync } from "node:fs";
import { loadAppConfig } from "./app-config";
import { discover } from "./discovery";
import { newMemory } from "./memory";
import type { Project } from "./options";
import type { Settings } from "./settings";

/** Reads the app for one build. */
export async function openProject(given: Settings): Promise<Project> {
  // esbuild reports real paths.
  const root = realpathSync(given.root);
  const settings = { ...given, root };
  const discovery = discover(root, settings.componentPaths);
  const config = await loadAppConfig(settings);
  return { settings, discovery, config, memory: newMemory(settings, config) };
}
