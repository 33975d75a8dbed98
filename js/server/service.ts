import cluster from "node:cluster";
import { serveHttp, supervise } from "./cluster";
import { captureOutput } from "./console";
import { servePipe } from "./pipe";
import type { Render } from "./renderer";
import { parseOptions, USAGE } from "./service-options";
import { startWatchdog } from "./watchdog";

/** What differs between our server build and an app's own. */
export interface ServerBundle {
  /** What Rails calls this build. */
  build: string;
  /** A script that calls `watch` when it is run as a thread. */
  watchdogScript: URL;
  loadRenderer(): Render | Promise<Render>;
}

async function serve({ build, watchdogScript, loadRenderer }: ServerBundle): Promise<void> {
  const options = parseOptions(process.argv.slice(2), process.env);
  if (!options.pipe && cluster.isPrimary) return supervise(options);

  const watchdog = startWatchdog(watchdogScript, options.memoryLimitMb);
  process.setSourceMapsEnabled(true);
  captureOutput();
  // A component's stray timer or promise is no reason to drop other requests.
  process.on("uncaughtException", (error) => console.error(error));

  const render = await loadRenderer();
  if (options.pipe) servePipe(render, watchdog);
  else serveHttp({ render, build, secret: options.secret }, options, watchdog);
}

/** Makes this process the embedded renderer or the HTTP service, as its arguments say. */
export function runService(bundle: ServerBundle): void {
  serve(bundle).catch((error: Error) => {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(1);
  });
}
