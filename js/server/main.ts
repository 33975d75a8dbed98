// The entry of the server's build. It is the embedded renderer, the HTTP service, and the watchdog thread of either.
import cluster from "node:cluster";
import { basename } from "node:path";
import { isMainThread } from "node:worker_threads";
import { serveHttp, supervise } from "./cluster";
import { captureOutput } from "./console";
import { servePipe } from "./pipe";
import type { Render } from "./renderer";
import { parseOptions, USAGE } from "./service-options";
import { startWatchdog, watch } from "./watchdog";

const script = new URL(import.meta.url);

async function startRenderer(): Promise<Render> {
  process.setSourceMapsEnabled(true);
  captureOutput();
  // A component's stray timer or promise is no reason to drop other requests.
  process.on("uncaughtException", (error) => console.error(error));

  const [{ createRenderer }, modules] = await Promise.all([import("./renderer"), import("react-mount:modules")]);
  return createRenderer(modules.default);
}

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2), process.env);
  if (!options.pipe && cluster.isPrimary) return supervise(options);

  const watchdog = startWatchdog(script, options.memoryLimitMb);
  const render = await startRenderer();
  if (options.pipe) servePipe(render, watchdog);
  else serveHttp({ render, build: basename(script.pathname), secret: options.secret }, options, watchdog);
}

if (isMainThread) {
  main().catch((error: Error) => {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(1);
  });
} else {
  watch();
}
