import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../properties/seed";
import { linkedApp, type Target } from "./linked-app";

const MODULES = 10;
const ENTRIES = 4;
const TARGETS: Target[] = ["browser", "server", "watcher"];

const seldom = (times: number) => fc.nat(times - 1).map((number) => number === 1);
const edge = fc.record({
  to: fc.nat(MODULES - 1),
  how: fc.constantFrom("bare", "bare", "named", "named", "namespace", "star", "lazy"),
});
const node = fc.record({
  edges: fc.array(edge, { maxLength: 4 }),
  commonJs: seldom(6),
  awaits: seldom(4),
  throws: seldom(10),
  // A heavy module keeps a file to itself, so that merged files have to reach it without importing it.
  heavy: seldom(4),
  // A module that only declares things is given no function to run it.
  quiet: seldom(5),
});
const entryOrder = fc.shuffledSubarray([...Array(ENTRIES).keys()], { minLength: ENTRIES });
const graph = fc.record({
  nodes: fc.array(node, { minLength: MODULES, maxLength: MODULES }),
  acyclic: seldom(3),
  // V8 crashes on a cycle in which modules both wait and throw.
  cyclesWait: fc.boolean(),
  orders: fc.tuple(entryOrder, entryOrder),
});

type Graph = typeof graph extends fc.Arbitrary<infer Value> ? Value : never;

/** The first modules are components. Each logs when it runs, and what it sees of its imports. */
function filesOf({ nodes, acyclic, cyclesWait }: Graph, folder: string, unruly: boolean): [string, string][] {
  const isCommonJs = (at: number) => at >= ENTRIES && nodes[at].commonJs;
  const fileOf = (at: number) => `${at < ENTRIES ? "M" : "_m"}${at}.${isCommonJs(at) ? "cjs" : "js"}`;

  return nodes.map(({ edges, awaits, throws, heavy, quiet }, at) => {
    const head: string[] = [];
    const body = [`log("${at}");`];
    for (const [index, { to, how }] of edges.entries()) {
      const path = `"./${fileOf(to)}"`;
      if (acyclic && to <= at) continue;
      // esbuild can't compile an import() of the module that it stands in.
      if (how === "lazy" && to === at) continue;
      if (isCommonJs(at) && isCommonJs(to)) body.push(`log("${at} has", require(${path}).value);`);
      // esbuild itself wraps whatever CommonJS leads to, and is exact only for modules that neither wait nor throw.
      else if (isCommonJs(at) && unruly) continue;
      else if (isCommonJs(at) || how === "lazy") body.push(`later.push(() => import(${path}));`);
      else if (how === "bare") head.push(`import ${path};`);
      else if (isCommonJs(to)) {
        head.push(`import c${index} from ${path};`);
        body.push(`log("${at} has", c${index}.value);`);
      } else if (how === "star") head.push(`export * from ${path};`);
      else if (how === "named") {
        head.push(`import { count${to} as n${index}, bump${to} as b${index} } from ${path};`);
        body.push(`log("${at} counts", n${index}, b${index}(), n${index});`);
      } else {
        head.push(`import * as all${index} from ${path};`);
        body.push(`log("${at} reads", all${index}[String("count${to}")]);`);
      }
    }
    if (heavy) body.push(`log("${"x".repeat(40_000)}".length + later.length);`);
    if (isCommonJs(at)) return [`${folder}/${fileOf(at)}`, [...body, `exports.value = ${at};`].join("\n")];

    if (unruly && awaits && (acyclic || cyclesWait)) body.push(`await gate(${at}); log("${at} goes on");`);
    if (unruly && throws && (acyclic || !cyclesWait)) body.push(`if (log) throw new Error("${at}");`);
    const own = `export var count${at} = 1; export function bump${at}() { return count${at} += 1; }`;
    return [`${folder}/${fileOf(at)}`, [...head, own, ...(quiet ? [] : body)].join("\n")];
  });
}

/** Imports each graph's entries in turn, and then what they import lazily. Modules that wait go on one at a time. */
const IMPORT_ALL = `
  const logs = [];
  const gates = new Map();
  const tick = () => new Promise(setImmediate);
  globalThis.gate = (at) => new Promise((open) => gates.set(at, open));
  globalThis.log = (...words) => logs.at(-1).push(words.join(" "));

  async function settle(load) {
    let outcome;
    load().then(() => (outcome = "loaded"), (error) => (outcome = "threw " + error.message));
    for (await tick(); !outcome || gates.size; await tick()) {
      const at = Math.max(...gates.keys());
      gates.get(at)?.();
      gates.delete(at);
    }
    log(outcome);
  }

  for (const names of given) {
    logs.push([]);
    globalThis.later = [];
    for (const name of names) {
      await settle(() => import(scripts[name]));
      while (later.length) await settle(later.shift());
    }
  }
  console.log(JSON.stringify(logs));`;

test.each([
  ["cycles, CommonJS and import()", false],
  ["top-level await, and modules that throw", true],
])(
  "runs modules as Node does, in any order of entries, with %s",
  async (_, unruly) => {
    const parameters = seeded<Graph>(25);
    const seed = parameters.seed ?? Date.now();
    const graphs = fc.sample(graph, { ...parameters, seed, unbiased: true });
    const app = linkedApp(Object.fromEntries(graphs.flatMap((one, at) => filesOf(one, `G${at}`, unruly))));

    async function logsOf(target: Target): Promise<string[][]> {
      const scripts = await app.scriptsFor(target);
      const names = (round: number) => graphs.map(({ orders }, at) => orders[round].map((entry) => `G${at}/M${entry}`));
      return [...(await app.run(scripts, IMPORT_ALL, names(0))), ...(await app.run(scripts, IMPORT_ALL, names(1)))];
    }

    const expected = await logsOf("source");
    expect(expected.flat().length).toBeGreaterThan(graphs.length * MODULES);
    for (const target of TARGETS) {
      for (const [at, log] of (await logsOf(target)).entries()) {
        const files = filesOf(graphs[at % graphs.length], "", unruly).map((file) =>
          file.join(":\n").replace(/x{9,}/, "x"),
        );
        expect(log, `The ${target}'s build, with SEED=${seed}:\n${files.join("\n")}\n`).toEqual(expected[at]);
      }
    }
  },
  240_000,
);
