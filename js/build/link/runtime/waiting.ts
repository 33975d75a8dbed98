// The language's algorithm for modules with a top-level `await`. Only a build that has one ships this.
import { $once, type Cycle } from "./modules";

interface WaitingCycle extends Cycle {
  /** The module that was imported first. Once it has all its imports, it stands for the rest. */
  root?: Task;
  closed?: boolean;
}

/** A module that has a top-level `await`, or imports one that does. */
interface Task {
  body(): unknown;
  awaits: boolean;
  cycle: WaitingCycle;
  importers: Task[];
  /** How many of its imports have not finished. */
  waiting: number;
  /** Its place among the unfinished modules, or 0. */
  turn: number;
  failure?: [unknown];
  reject?(error: unknown): void;
}

let turns = 0;

const failureOf = (task: Task): [unknown] | undefined => task.failure ?? task.cycle.failure;

function fail(task: Task, error: unknown): void {
  if (failureOf(task)) return;
  task.failure = [error];
  task.reject?.(error);
  for (const importer of task.importers) fail(importer, error);
}

function freedBy(task: Task): Task[] {
  return task.importers.flatMap((importer) => {
    if (failureOf(importer) || importer.cycle.root?.failure || --importer.waiting) return [];
    return importer.awaits ? [importer] : [importer, ...freedBy(importer)];
  });
}

function execute(task: Task): void {
  const result = task.body();
  if (!task.awaits) task.turn = 0;
  else (result as Promise<void>).then(() => finish(task), fail.bind(null, task));
}

function finish(task: Task): void {
  if (failureOf(task)) return;
  task.turn = 0;
  for (const freed of freedBy(task).sort((a, b) => a.turn - b.turn)) {
    try {
      if (!failureOf(freed)) execute(freed);
    } catch (error) {
      fail(freed, error);
    }
  }
}

function begin(task: Task, imports: (importer: Task) => void): void {
  imports(task);
  task.turn = ++turns;
  if (!task.waiting) execute(task);
}

/** As `$once`, for a module that may have to wait. */
export function $later(
  imports: (importer: Task) => void,
  body: () => unknown,
  awaits: boolean,
  cycle: WaitingCycle = {},
) {
  const task: Task = { body, awaits, cycle, importers: [], waiting: 0, turn: 0 };
  const start = $once(() => {
    cycle.root ??= task;
    begin(task, imports);
    cycle.closed = cycle.root === task;
  }, cycle);

  return (importer: Task): void => {
    start();
    const awaited = cycle.closed ? (cycle.root as Task) : task;
    if (awaited.failure) throw awaited.failure[0];
    if (awaited.turn) {
      importer.waiting++;
      awaited.importers.push(importer);
    }
  };
}

/** Resolves when what `imports` imports has run. */
export function $finished(imports: (importer: Task) => void): Promise<void> {
  return new Promise((body, reject) =>
    begin({ body, reject, awaits: false, cycle: {}, importers: [], waiting: 0, turn: 0 }, imports),
  );
}
