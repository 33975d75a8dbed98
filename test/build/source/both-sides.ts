import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { componentOptions } from "../../../js/build/browser";
import { openProject } from "../../../js/build/project";
import { publicEnvScript } from "../../../js/build/public-env";
import type { Settings } from "../../../js/build/settings";
import { encodeFrame, FrameReader, type ReplyHeader } from "../../../js/server/protocol";
import { scratchApp } from "../scratch-app";

type Files = Record<string, string>;

/** An app whose one component shows `value`, which `source` declares. */
export function appWith(source: string, files: Files = {}, changes: Partial<Settings> = {}) {
  const component =
    "export const result = JSON.stringify(await value);\nexport default () => encodeURIComponent(result);";
  const app = scratchApp({ "A.tsx": `${source}\n${component}`, ...files });

  /** Runs the browser's code with only the globals of `page`. */
  async function inBrowser(page: object = {}): Promise<unknown> {
    const project = await openProject(app.settings(changes));
    const options = await componentOptions(project);
    const entryPoints = [join(options.absWorkingDir as string, "components/A.tsx")];
    const { outputFiles } = await build({ ...options, entryPoints, splitting: false, minify: false });
    const { text } = outputFiles.find(({ path }) => path.endsWith(".js")) as { text: string };
    const script = `${publicEnvScript(project.settings, options, outputFiles)}
      (async () => { "use strict"; ${text.replace(/^export \{[^}]*\};$/m, "")}\nreturn result; })()`;
    return JSON.parse(await runInNewContext(script, page));
  }

  /** Asks the real renderer, which is started with `env`. */
  async function onServer(env: Files = {}): Promise<unknown> {
    const { server } = (await app.build(changes)).manifest;
    if ("error" in server) throw new Error(server.error);
    const command = [join(app.root, "server", server.entry), "--pipe"];
    const child = spawn(process.execPath, command, { env, stdio: ["ignore", "inherit", "inherit", "pipe"] });
    const socket = child.stdio[3] as Duplex;
    const header = { name: "A", build: server.entry, timeoutMs: 60_000, idPrefix: "", assetBase: "/", slots: [] };
    socket.write(encodeFrame({ header: { ...header, context: {} }, body: "{}" }));

    const reader = new FrameReader<ReplyHeader>();
    for (;;) {
      const [reply] = reader.push((await once(socket, "data"))[0]);
      if (!reply) continue;
      child.kill();
      if (reply.header.error) throw new Error(reply.header.error.message);
      return JSON.parse(decodeURIComponent(reply.body));
    }
  }

  const warnings = async () => (await app.build(changes)).warnings.join("");
  return { ...app, inBrowser, onServer, warnings };
}
