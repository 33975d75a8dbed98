import { realpathSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Settings } from "../../../js/build/settings";
import { Compiler } from "../../../js/dev/watcher/compiler";
import { appWith } from "./app";

describe.each(["sass", "sass-embedded"])("with %s", (sass) => {
  test("finds partials, packages and aliases, and each partial's files beside it", async () => {
    const app = appWith([sass], {
      "A.tsx": 'import "./a.scss"; import "./b.sass"; export default () => 1;',
      "a.scss": `@use "parts/icons"; @use "kit/scss/plain"; @use "~kit/scss/tilde"; @use "kit"; @use "pkg:closed";
        @use "closed/hidden"; @use "@/theme"; @use "@/folder"; @use "short/named";
        .own { top: url(./own.png), url("~kit/kit.png"), url(/public.png) } @include icons.named("own.png");`,
      "b.sass": ".indented\n  top: 1px + 1px\n",
      "own.png": "own",
      "parts/_icons.scss": '.icon { top: url("icon.png?v=1#x") } @mixin named($file) { .named { top: url($file) } }',
      "parts/icon.png": "icon",
      "/node_modules/kit/package.json": '{ "main": "index.js", "sass": "scss/main.scss" }',
      "/node_modules/kit/index.js": "",
      "/node_modules/kit/kit.png": "kit",
      "/node_modules/kit/scss/main.scss": ".main { top: url(../kit.png) }",
      "/node_modules/kit/scss/_plain.scss": ".plain { top: 0 }",
      "/node_modules/kit/scss/_tilde.scss": ".tilde { top: 1px }",
      "/node_modules/closed/package.json": '{ "exports": { ".": { "sass": "./open.scss" } } }',
      "/node_modules/closed/open.scss": ".open { top: 2px }",
      "/node_modules/closed/_hidden.scss": ".hidden { top: 3px }",
      "/styles/_theme.scss": ".theme { top: 4px }",
      "/styles/folder/_index.scss": ".folder { top: 5px }",
      "/styles/_named.scss": ".short { top: 6px }",
      "/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./styles/*"] } } }',
      "/config/react_mount.js": 'export default { alias: { short: "./styles" } };',
    });

    expect(await app.run()).toMatch(/^Built 1/);
    expect(
      app
        .css()
        .replace(/-\w{8}\.digested|"/g, "")
        .split("}"),
    ).toEqual([
      ...[".icon{top:url(./icon.png?v=1#x)", ".plain{top:0", ".tilde{top:1px", ".main{top:url(./kit.png)"],
      ...[".open{top:2px", ".hidden{top:3px", ".theme{top:4px", ".folder{top:5px", ".short{top:6px"],
      ...[
        ".own{top:url(./own.png),url(./kit.png),url(/public.png)",
        ".named{top:url(./own.png)",
        ".indented{top:2px",
        "",
      ],
    ]);
    expect(app.isCurrent()).toBe(true);
    app.write({ "/styles/_theme.scss": "" });
    expect(app.isCurrent()).toBe(false);
  });

  test("reports an error and a warning at their lines in a partial", async () => {
    const app = appWith([sass], {
      "A.tsx": 'import "./a.scss";',
      "a.scss": '@use "part";',
      "_part.scss": "\n.a {\n  top: $missing;\n}",
    });
    expect(await app.failure()).toMatch(/Undefined variable.* components\/_part.scss:3:7:.*top: \$missing/s);

    app.write({ "_part.scss": '\n@import "other";\n@import "other";', "_other.scss": "" });
    expect((await app.build()).warnings).toEqual([expect.stringMatching(/deprecated.* components\/_part.scss:2:/s)]);
  });
});

test.each(["a.scss", "a.module.scss"])("a missing file in a partial of %s is reported there", async (name) => {
  const app = appWith(["sass"], {
    "A.tsx": `import "./${name}";`,
    [name]: '@use "parts/part";',
    "parts/_part.scss": "// 1\n// 2\n// 3\n// 4\n.a { top: url(./none.png) }",
  });

  expect(await app.failure()).toMatch(/none.png.* components\/parts\/_part.scss:5:/s);
});

test.each([
  ["a.scss", '"sass-embedded" or "sass"'],
  ["a.module.sass", '"sass-embedded" or "sass"'],
  ["a.less", ".less files aren't supported"],
  ["a.module.styl", "add an esbuild plugin"],
])("says what %s needs, at the line that imports it", async (name, fix) => {
  const failure = await appWith([], { "A.tsx": `\nimport "./${name}";`, [name]: "" }).failure();

  expect(failure).toContain(fix);
  expect(failure).toContain("components/A.tsx:2:");
});

test.each([
  ['@use "variables";', "asset pipeline's folders are not searched"],
  ['.a { top: image-url("a.png") }', "image-url() is a function of sass-rails"],
])("explains %s, which Sprockets would have compiled", async (line, fix) => {
  const failure = await appWith(["sass"], {
    "A.tsx": 'import "./a.scss";',
    "a.scss": `\uFEFF// é\r\n${line}`,
  }).failure();

  expect(failure).toContain(fix);
  expect(failure).toContain("components/a.scss:2:");
});

test("finds a Sass that is installed after a build has failed for the lack of it", async () => {
  const app = appWith([], { "A.tsx": 'import "./a.scss";', "a.scss": "" });
  expect(await app.failure()).toContain('"sass"');

  app.install("sass");
  expect(await app.failure()).toBe("It built");
});

test("the watcher's builds follow a partial, and the PostCSS config with what that imports", async () => {
  const app = appWith(["sass", "postcss"], {
    "A.tsx": 'import a from "./a.module.scss"; export default () => a.one;',
    "a.module.scss": '@use "part";',
    "_part.scss": ".one { top: 1px }",
    "/unit.cjs": 'module.exports = "em";',
  });
  const folders = { componentPaths: ["components"], browserDirectory: "browser", serverDirectory: "server" };
  const settings = { root: realpathSync(app.root), mode: "development", manifestPath: "manifest.json", ...folders };
  const compiler = new Compiler();
  const after = async (edit: Record<string, string>) => {
    app.write(edit);
    const { versions } = await compiler.build(settings as Settings, new AbortController().signal);
    return [app.css().replace(/a_\w{6}_/, ""), versions["components/a.module.scss"]];
  };
  const postcss = `module.exports = { plugins: [(root) => root.walkDecls((one) => {
    one.value = one.value.replace("px", require("./unit.cjs"));
  })] };`;

  try {
    const [, version] = await after({});
    expect(await after({ "_part.scss": ".one { top: 22px }" })).toEqual([".one{top:22px}", version]);
    expect(await after({ "/postcss.config.cjs": postcss })).toEqual([".one{top:22em}", version]);
    expect(await after({ "/unit.cjs": 'module.exports = "rem";' })).toEqual([".one{top:22rem}", version]);
    expect(await after({ "_part.scss": ".two { top: 0 }" })).toEqual([
      ".two{top:0}",
      expect.not.stringMatching(`${version}`),
    ]);
  } finally {
    await compiler.rest();
  }
});
