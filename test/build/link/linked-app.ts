import { execFile } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildBrowser } from "../../../js/build/browser";
import { writeOutput } from "../../../js/build/output";
import { openProject } from "../../../js/build/project";
import { buildServer } from "../../../js/build/server";
import type { Settings } from "../../../js/build/settings";
import { Compiler } from "../../../js/dev/watcher/compiler";
import { scratchApp } from "../scratch-app";

export type Target = "source" | "browser" | "server" | "watcher";

/** An app whose components Node can import: as they are written, or as each kind of build has linked them. */
export function linkedApp(files: Record<string, string>) {
  const app = scratchApp({ "/package.json": '{ "type": "module" }', ...files });
  const root = realpathSync(app.root);
  const folders = { componentPaths: ["components"], browserDirectory: "browser", serverDirectory: "server" };
  const settings: Settings = { root, mode: "production", manifestPath: "manifest.json", ...folders };

  /** The script of each component. */
  async function scriptsFor(target: Target): Promise<Record<string, string>> {
    const project = await openProject(settings);
    const each = (script: (name: string, source: string) => string) =>
      Object.fromEntries([...project.discovery.components].map(([name, source]) => [name, script(name, source)]));
    if (target === "source") return each((_, source) => source);

    if (target === "watcher") {
      const compiler = new Compiler();
      const { manifest } = await compiler.build({ ...settings, mode: "development" }, new AbortController().signal);
      await compiler.rest();
      return each((name) => join(root, "browser", manifest.components[name].scripts[0]));
    }
    const built = target === "server" ? await buildServer(project) : await buildBrowser(project);
    const results = "result" in built ? [built.result] : built.results;
    for (const { outputFiles } of results) await writeOutput(outputFiles, { compress: false });
    return each((_, source) => join(root, target, built.graph.filesOf(source).scripts[0]));
  }

  /** Runs `code` in a new process, where `scripts` and `given` are globals, and gives the JSON that it prints. */
  async function run(scripts: Record<string, string>, code: string, given: unknown = null) {
    app.write({
      "/run.js": `globalThis.ReactMountHot = { define() {}, imported: () => (exports) => exports };
        const scripts = ${JSON.stringify(scripts)}, given = ${JSON.stringify(given)};\n${code}`,
    });
    const { stdout } = await promisify(execFile)("node", ["--enable-source-maps", "run.js"], {
      cwd: root,
      maxBuffer: 1e8,
    });
    return JSON.parse(stdout);
  }

  return { ...app, scriptsFor, run };
}
