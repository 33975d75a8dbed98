import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { fstatSync } from "node:fs";
import { Socket } from "node:net";
import { stop } from "esbuild";

/** The file whose lock makes this the app's one watcher. */
const LOCK = 3;
/** A pipe that closes when the server ends, however it ends. Not stdin, which Docker and process managers close. */
const LIFELINE = 4;
const LOCK_CHECK_MS = 1000;

/** esbuild prints a crash report when it is left with work open, and its API gives no way to end it first. */
async function endEsbuildFirst(): Promise<void> {
  await stop();
  let service: ChildProcess | undefined;
  process.on("exit", () => service?.kill("SIGKILL"));
  subscribe("child_process", (message) => {
    const child = (message as { process: ChildProcess }).process;
    child.once("spawn", () => {
      if (!child.spawnargs.some((argument) => argument.startsWith("--service="))) return;
      service = child;
      // Nothing can be built without it. The next request starts a new watcher.
      child.on("exit", () => process.exit(1));
    });
  });
}

/** Has this process take its esbuild with it, and outlast the terminal that it writes to. */
export async function endCleanly(): Promise<void> {
  await endEsbuildFirst();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit());
  for (const output of [process.stdout, process.stderr]) output.on("error", () => {});
}

/** Decides when the watcher ends. `owned` says that LIFELINE is open. */
export function endWithServer(owned: boolean): void {
  if (owned) new Socket({ fd: LIFELINE, writable: false }).on("close", () => process.exit()).resume();
  // When tmp/ is emptied, the next request starts another watcher.
  setInterval(() => fstatSync(LOCK).nlink || process.exit(), LOCK_CHECK_MS);
}
