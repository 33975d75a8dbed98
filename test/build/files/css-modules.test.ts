import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { moduleScoper } from "../../../js/build/styles/modules";
import { appWith } from "./app";

const plain = Array.from({ length: 40 }, (_, index) => [`${index}/a.module.css`, `.box { top: ${index}px }`]);
const SOURCES: Record<string, string> = {
  ...Object.fromEntries(plain),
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
  expect(new Set(together.map(({ css }) => css?.match(/\.\w+_box\b/)?.[0] ?? "base")).size).toBe(names.length);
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
