import { realpathSync } from "node:fs";
import { SourceMap } from "node:module";
import { runInNewContext } from "node:vm";
import { type BuildFailure, build, type Plugin } from "esbuild";
import { describe, expect, test } from "vitest";
import type { Options } from "../../../js/build/options";
import { type Rewrite, withRewrites } from "../../../js/build/source/pass";
import { dottedName } from "../../../js/build/source/syntax";
import { Instrumenter } from "../../../js/dev/watcher/instrumenter";
import { scratchApp } from "../scratch-app";

const answer: Rewrite = {
  trigger: /ask/,
  visit(node, script) {
    if (node.type !== "CallExpression") return;
    if (dottedName(node.callee) === "ask") script.replace(node, script.later("40 + 2"));
    if (dottedName(node.callee) === "ask.badly") script.warn(node, "Ask nicely");
  },
};

async function compile(files: Record<string, string>, { plugins = [] as Plugin[], watched = false, rewrite = answer }) {
  const options: Options = {
    ...{ absWorkingDir: realpathSync(scratchApp(files).root), entryPoints: ["components/A.tsx"], outdir: "out" },
    ...{ bundle: true, write: false, metafile: true, sourcemap: true, logLevel: "silent" },
    plugins: withRewrites(plugins, [rewrite]),
  };
  const instrumenter = await Instrumenter.for(options, undefined);
  const { outputFiles, warnings } = await (watched
    ? instrumenter.relocated(build(instrumenter.addTo(options)))
    : build(options));
  const [map, code] = outputFiles.map(({ text }) => text) as [string, string];
  const run = () => new Promise((report) => runInNewContext(code, { report, ReactMountHot: { define() {} } }));
  return { code, map: JSON.parse(map), warnings, run };
}

describe.each([false, true])("with the watcher's instrumenter: %s", (watched) => {
  test("rewrites code, and not what only looks like it", async () => {
    const source = 'const $0$ = 1; // ask()\nreport([ask(), "ask()", `ask()`, /ask()/.source, $0$]);';
    const { run } = await compile({ "A.tsx": source }, { watched });

    expect(await run()).toEqual([42, "ask()", "ask()", "ask()", 1]);
  });

  test("maps what follows a rewrite to its own line and column, in the source as it was written", async () => {
    const source = "report(ask(\n  1,\n) as number, marker);\n";
    const { code, map } = await compile({ "A.tsx": source }, { watched });
    const before = code.slice(0, code.indexOf("marker")).split("\n");
    const entry = new SourceMap(map).findEntry(before.length - 1, before.at(-1)?.length as number);

    expect(entry).toMatchObject({ originalSource: "../components/A.tsx", originalLine: 2, originalColumn: 13 });
    expect(map.sourcesContent).toContain(source);
  });

  test("reports a later fault, and a rewrite's own, at the source's line", async () => {
    const start = "type T = 1;\n\n\nask(\n);\n";
    const failure: BuildFailure = await compile({ "A.tsx": `${start}import "./gone";` }, { watched }).catch((e) => e);
    const { warnings } = await compile({ "A.tsx": `${start}"é"; ask.badly();` }, { watched });

    expect(failure.errors[0]?.location).toMatchObject({ file: "components/A.tsx", line: 6, column: 7 });
    expect(warnings.find(({ text }) => text === "Ask nicely")?.location).toMatchObject({ line: 6, column: 6 });
  });

  test("rewrites what the app's own plugin loads", async () => {
    const own: Plugin = {
      name: "own",
      setup: (build) => build.onLoad({ filter: /A\.tsx$/ }, () => ({ contents: "report(ask() + 1)" })),
    };

    expect(await (await compile({ "A.tsx": "" }, { watched, plugins: [own] })).run()).toBe(43);
  });
});

test("leaves packages alone, unless the rewrite is for them too", async () => {
  const files = {
    "A.tsx": 'import value from "pkg"; report(value);',
    "/node_modules/pkg/index.js": "const ask = () => 1; module.exports = ask();",
  };

  expect(await (await compile(files, {})).run()).toBe(1);
  expect(await (await compile(files, { rewrite: { ...answer, packages: true } })).run()).toBe(42);
});
