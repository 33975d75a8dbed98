// Full builds run in a child of the watcher, with an esbuild of their own, so that no patch queues behind one.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { describeFailure, filesToBlame } from "../../build/build-error";
import { packageFile } from "../../build/package-files";
import type { Settings } from "../../build/settings";
import type { Problem } from "../protocol";
import { type Compiled, Compiler } from "./compiler";
import { endCleanly } from "./lifetime";
import { buildProblems } from "./problems";

export interface Failure {
  text: string;
  problems: Problem[];
  files: string[];
}

/** Edits come in runs, and a full build is behind a patch anyway. */
const REST_AFTER_MS = 15_000;

type Order = { build: Settings; deferServer: boolean } | { abort: true };
type Report = { compiled: Compiled } | { failure: Failure };

/** The watcher's side. It asks for one build at a time. */
export class Rebuilder {
  private readonly child: ChildProcess;

  constructor(settings: Settings) {
    this.child = fork(packageFile("bin/react-mount.js"), ["rebuild", JSON.stringify(settings)]);
    // The next request starts a new watcher.
    for (const event of ["exit", "error"]) this.child.on(event, () => process.exit(1));
    process.on("exit", () => this.child.kill());
  }

  async build(settings: Settings, deferServer: boolean): Promise<Report> {
    this.child.send({ build: settings, deferServer } satisfies Order);
    return (await once(this.child, "message"))[0];
  }

  /** Makes the running build, if there is one, fail soon. */
  abort(): void {
    this.child.send({ abort: true } satisfies Order);
  }
}

/** The child's side. */
export async function rebuildOnRequest({ root }: Settings): Promise<void> {
  await endCleanly();
  const compiler = new Compiler();
  let attempt: AbortController | undefined;
  let idle: NodeJS.Timeout | undefined;
  let resting = Promise.resolve();

  process.on("disconnect", () => process.exit());
  process.on("message", async (order: Order) => {
    if ("abort" in order) return attempt?.abort();

    attempt = new AbortController();
    clearTimeout(idle);
    await resting;
    const report: Report = await compiler.build(order.build, attempt.signal, { deferServer: order.deferServer }).then(
      (compiled) => ({ compiled }),
      (error: unknown) => ({
        failure: { text: describeFailure(error), problems: buildProblems(root, error), files: filesToBlame(error) },
      }),
    );
    process.send?.(report, () => {});
    idle = setTimeout(() => {
      resting = compiler.rest();
    }, REST_AFTER_MS);
  });
}
