import type { Side } from "../app-config";
import type { Project } from "../options";
import type { Rewrite } from "./pass";

/** What the pass does to scripts in one side's build. */
export function rewritesFor(_project: Project, _side: Side): Rewrite[] {
  return [];
}
