import { Worker, workerData } from "node:worker_threads";

const TICK_MS = 250;
const [BEATS, PATIENCE_MS, OVER_LIMIT] = [0, 1, 2];

interface Orders {
  shared: Int32Array;
  parent: number;
  memoryLimitBytes: number;
}

export interface Watchdog {
  /** Lets the main thread be busy for this long. Until it is called, there is no limit. */
  allow(milliseconds: number): void;
  overMemoryLimit(): boolean;
}

/** A thread that can end the process while a render spins: when it hangs, leaks, or its parent has been killed. */
export function startWatchdog(script: URL, memoryLimitMb: number): Watchdog {
  const shared = new Int32Array(new SharedArrayBuffer(12));
  const orders: Orders = { shared, parent: process.ppid, memoryLimitBytes: memoryLimitMb * 1024 * 1024 };

  new Worker(script, { workerData: orders, execArgv: [] }).unref();
  setInterval(() => Atomics.add(shared, BEATS, 1), TICK_MS).unref();
  return {
    allow(milliseconds) {
      Atomics.store(shared, PATIENCE_MS, milliseconds + 2 * TICK_MS);
      Atomics.add(shared, BEATS, 1);
    },
    overMemoryLimit: () => Atomics.load(shared, OVER_LIMIT) === 1,
  };
}

/** The watchdog's own thread. */
export function watch(): void {
  const { shared, parent, memoryLimitBytes } = workerData as Orders;
  let lastBeat = 0;
  let stalledMs = 0;

  setInterval(() => {
    const beat = Atomics.load(shared, BEATS);
    const patienceMs = Atomics.load(shared, PATIENCE_MS);
    const memory = process.memoryUsage.rss();
    // Counted in ticks, so that time spent suspended is no stall.
    stalledMs = beat === lastBeat ? stalledMs + TICK_MS : 0;
    lastBeat = beat;

    if (memory > memoryLimitBytes) Atomics.store(shared, OVER_LIMIT, 1);
    const hung = patienceMs > 0 && stalledMs > patienceMs;
    if (hung || process.ppid !== parent || memory > 2 * memoryLimitBytes) process.kill(process.pid, "SIGKILL");
  }, TICK_MS);
}
