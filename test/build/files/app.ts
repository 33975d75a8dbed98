import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Duplex } from "node:stream";
import { promisify } from "node:util";
import { isUnchanged, startOfBuild } from "../../../js/build/inputs";
import type { Manifest } from "../../../js/build/manifest";
import type { Settings } from "../../../js/build/settings";
import { encodeFrame, FrameReader } from "../../../js/server/protocol";
import { scratchApp } from "../scratch-app";

const REPOSITORY = join(import.meta.dirname, "../../..");

/** A scratch app that has some of this repository's packages. "a:b" installs our b under the name a. */
export function appWith(packages: string[], files: Record<string, string>) {
  const app = scratchApp(files);
  const { root } = app;
  function install(spec: string): void {
    const [name = "", ours = name] = spec.split(":");
    mkdirSync(dirname(join(root, "node_modules", name)), { recursive: true });
    symlinkSync(join(REPOSITORY, "node_modules", ours), join(root, "node_modules", name));
  }
  for (const spec of packages) install(spec);
  const manifest = (): Manifest => JSON.parse(app.read("manifest.json"));

  return {
    ...app,
    install,
    manifest,
    // A file from the millisecond in which a build starts counts as changed during it.
    build: (changes?: Partial<Settings>) => startOfBuild().then(() => app.build(changes)),
    /** All of a component's CSS in the last build, less its comments and its spaces. */
    css: (name = "A") =>
      app.browser(manifest().components[name]?.styles ?? []).replace(/\/\*.*?\*\/|\s|;(?=\s*\})/gs, ""),
    isCurrent: () => isUnchanged(root, manifest().inputs ?? { "manifest.json": null }),

    /** Builds as the gem does, in a process whose folder is the app's, and gives what that printed. */
    async run(mode = "development"): Promise<string> {
      const folders = { componentPaths: ["components"], browserDirectory: "browser", serverDirectory: "server" };
      const settings = JSON.stringify({ root, mode, manifestPath: "manifest.json", ...folders });
      const command = [join(REPOSITORY, "js/bin/react-mount.js"), "build", settings];
      const { stdout, stderr } = await promisify(execFile)("node", command, { cwd: root }).catch((error) => error);
      return stdout + stderr;
    },

    async prerender(name = "A"): Promise<string> {
      const child = spawn("node", [join(root, "server/renderer.mjs"), "--pipe"], {
        stdio: ["ignore", "inherit", "inherit", "pipe"],
      });
      const socket = child.stdio[3] as Duplex;
      const header = { name, slots: [], idPrefix: "", assetBase: "/built/", timeoutMs: 30_000, context: {} };
      socket.write(encodeFrame({ header, body: "{}" }));
      const [data] = await once(socket, "data");
      socket.end();
      const [reply] = new FrameReader().push(data);
      return reply?.body || JSON.stringify(reply?.header);
    },
  };
}
