import { realpathSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { componentOptions } from "../../../js/build/browser";
import { openProject } from "../../../js/build/project";
import { moduleScoper } from "../../../js/build/styles/modules";
import type { PatchRequest } from "../../../js/dev/protocol";
import { buildPatch } from "../../../js/dev/watcher/patch";
import { appWith as onBothSides } from "../source/both-sides";
import { appWith } from "./app";

const plain = Array.from({ length: 40 }, (_, index) => [`${index}/a.module.css`, `.box { top: ${index}px }`]);
const SOURCES: Record<string, string> = {
  ...Object.fromEntries(plain),
  "legal.module.css": "/*! licence */ .box { top: 0 }",
  "café.module.css": '.box::after { content: "é" }',
  "charset.module.css": '@charset "utf-8"; .box::after { content: "é" }',
  "layers.module.css": "@layer one, two; @layer two { .box { top: 0 } }",
  "spin.module.css":
    "@layer one, two; .box { animation: spin 1s } @keyframes spin { to { top: 0 } } .b { composes: box }",
  "unclosed.module.css": ".box { top: 0",
  "empty.module.css": "",
  "base.module.css": ".base { left: 0 }",
  "b.module.css": '.box { composes: base from "./base.module.css" }',
  "c.module.css": '.box { composes: base from "./base.module.css" }',
  "d.module.css": '@import "./base.module.css"; .box { background: url(./missing.png) }',
};

function scoper(root: string, sources: Record<string, string>) {
  const scope = moduleScoper(root);
  return (name: string) =>
    scope(join(root, "components", name), { text: sources[name] as string }, async () => ({
      text: ".base { left: 0 }",
    }));
}

test("a CSS module compiles to the same among many as alone", async () => {
  const { root } = appWith([], SOURCES);
  const names = Object.keys(SOURCES);
  const together = await Promise.all(names.map(scoper(root, SOURCES)));

  for (const [index, name] of names.entries()) expect(together[index]).toEqual(await scoper(root, SOURCES)(name));
  expect(new Set(together.map(({ css }) => css?.match(/\.\w+_box\b/)?.[0] ?? css)).size).toBe(names.length);
});

test("a CSS module that can't be compiled fails alone", async () => {
  const sources = { ...SOURCES, "bad.module.css": ".a { background: url(./none.module.css) }" };
  const names = ["0/a", "1/a", "bad", "2/a"].map((name) => `${name}.module.css`);
  const results = await Promise.all(names.map(scoper(appWith([], sources).root, sources)));

  expect(names.filter((_, index) => results[index]?.errors.length)).toEqual(["bad.module.css"]);
});

test("a CSS module's missing file is reported at its own line", async () => {
  const app = appWith([], {
    "A.tsx": 'import "./a.module.css";',
    "a.module.css": "\n\n\n\n\n\n.a { top: url(./no.png) }",
  });

  expect(await app.failure()).toMatch(/no.png.* components\/a.module.css:7:/s);
});

test("gives scripts the values of :export, and warns of @value", async () => {
  const app = appWith(["sass"], {
    "A.tsx":
      'import s, { gap } from "./a.module.scss"; import "./b.module.css"; export default () => [s.brand, gap, s.a].join();',
    "a.module.scss": "$brand: #c00; :export { brand: $brand; gap: 2px * 2 } .a { top: 0 }",
    "b.module.css": "\n@value red: #f00;",
  });
  const { warnings } = await app.build();

  expect(await app.prerender()).toMatch(/^#c00,4px,a_\w+_a$/);
  expect(app.css()).not.toContain("export");
  expect(warnings.join()).toMatch(/@value does nothing.*b.module.css:2:/s);
});

describe("beside the app's plugins", () => {
  const FILES = {
    "A.tsx": `import a from "./a.module.css"; import b from "./b.module.scss"; import "./c.scss";
      export default () => [a.box, b.box].join();`,
    "a.module.css": ".box { top: 1px }",
    "b.module.scss": '@use "vars"; .box { composes: base from "./_base.module.scss"; top: vars.$top }',
    "_base.module.scss": "$left: 3px; .base { left: $left }",
    "c.scss": '@use "vars"; .plain { top: vars.$top * 2 }',
    "_vars.scss": "$top: 2px;",
  };
  const config = (options: string) => ({
    "/config/react_mount.ts": `import { sassPlugin } from "esbuild-sass-plugin";
      export default () => ({ plugins: [${options}] });`,
  });

  test.each(["sassPlugin()", 'sassPlugin({ filter: /[.]module[.]/, type: "local-css" }), sassPlugin()'])(
    "modules have the same classes on both sides with %s as without it",
    async (plugins) => {
      const app = appWith(["sass", "esbuild-sass-plugin"], FILES);
      await app.build();
      const [html, css] = [await app.prerender(), app.css()];
      app.write(config(plugins));
      await app.build();

      expect(html).toMatch(/^a_\w{6}_box,_?base_\w{6}_base b_\w{6}_box$/);
      for (const name of html.split(/[ ,]/)) expect(css).toContain(`.${name}{`);
      expect([await app.prerender(), app.css()]).toEqual([html, css]);
    },
  );

  test("the plugin's own options apply to a module, and its partials are watched", async () => {
    const app = appWith(["esbuild-sass-plugin"], {
      ...FILES,
      ...config('sassPlugin({ precompile: (source) => source.replace("2px", "7px") })'),
    });
    await app.build({ mode: "development" });

    expect(app.css()).toMatch(/_box\{top:7px\}/);
    expect(app.isCurrent()).toBe(true);
    app.write({ "_vars.scss": "$top: 22px;" });
    expect(app.isCurrent()).toBe(false);
  });

  test("a plugin that makes a script of a stylesheet, or a loader that the app has chosen, still decides", async () => {
    const app = appWith([], {
      "A.tsx": 'import a from "./a.module.css"; import b from "./b.scss"; export default () => a.box + b;',
      "a.module.css": ".box { top: 1px }",
      "b.scss": " as text",
      "/config/react_mount.js": `export default { loader: { ".scss": "text" }, plugins: [{ name: "own", setup(build) {
        build.onLoad({ filter: /module.css$/ }, () => ({ contents: 'export default { box: "theirs" }' }));
      } }] };`,
    });
    await app.build();

    expect(await app.prerender()).toBe("theirs as text");
  });
});

test.each(["production", "development"] as const)("a CSS module exports each name by itself in %s", async (mode) => {
  const app = onBothSides(
    `import all, { a, gap } from "./q.module.css"; import * as s from "./q.module.css";
    const value = import("./lazy.module.css").then((lazy) =>
      [all.a, a, s.b, all["c-d"], s.class, all.default, gap, lazy.e, lazy.default["f-g"]].join());`,
    {
      "q.module.css": `.a { top: 0 } .b { composes: a; composes: g from global } .c-d, .class, .default { top: 1px }
        :export { gap: 2px; default: none }`,
      "lazy.module.css": ".e, .f-g { top: 0 }",
    },
    { mode },
  );
  const names = await app.onServer();

  expect(String(names).replace(/_\w{6}_/g, ".")).toBe("q.a,q.a,q.a g q.b,q.c-d,q.class,none,2px,lazy.e,lazy.f-g");
  expect(await app.inBrowser()).toBe(names);
});

test("warns of a name that a CSS module doesn't export", async () => {
  const app = onBothSides('import * as s from "./q.module.css"; const value = [s["c-d"]];', {
    "q.module.css": ".c-d { top: 0 }",
  });

  expect(await app.warnings()).toMatch(/"c-d" will always be undefined.*A.tsx:1:/s);
});

test("a patch takes a CSS module's names from the module that the tab holds, or brings the module", async () => {
  const app = appWith([], {
    "A.tsx":
      'import { a } from "./q.module.css"; import * as s from "./q.module.css"; export const both = [a, s.b].join();',
    "q.module.css": ".a, .b { top: 0 }",
  });
  const options = await componentOptions(
    await openProject(app.settings({ root: realpathSync(app.root), mode: "development" })),
  );
  async function run(held: string[]): Promise<string> {
    const request = { roots: ["components/A.tsx"], held, chunks: {} } as PatchRequest;
    const { outputFiles } = await buildPatch({ ...options, format: "iife", globalName: "patch" }, request, {});
    const script = outputFiles.find(({ path }) => path.endsWith(".js"))?.text.replaceAll("import.meta", "({})");
    return runInNewContext(`${script}\npatch.root0.both`, { ReactMountHot: { borrow: () => ({ a: "x", b: "y" }) } });
  }

  expect(await run([])).toMatch(/^q_\w{6}_a,q_\w{6}_b$/);
  expect(await run(["components/q.module.css"])).toBe("x,y");
});
