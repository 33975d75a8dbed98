import { describe, expect, test } from "vitest";
import { appWith } from "./app";

const A = 'import "./a.css"; export default () => 1;';
const MARKING = `module.exports = (options = {}) => ({
  postcssPlugin: "marking",
  Once: (root) => root.walkDecls((one) => { one.value = options.mark ?? "marked"; }),
});
module.exports.postcss = true;`;

test.each([
  ["postcss.config.js", 'module.exports = { plugins: [require("marking")] };', "marked"],
  ["postcss.config.mjs", 'export default { plugins: { marking: { mark: "named" }, absent: false } };', "named"],
  [
    "postcss.config.ts",
    'export default ({ env }: { env: string }) => ({ plugins: [["marking", { mark: env }]] });',
    "production",
  ],
  [".postcssrc.json", '{ "plugins": { "marking": {} } }', "marked"],
  ["package.json", '{ "postcss": { "plugins": ["marking"] } }', "marked"],
])("runs the plugins in %s on the app's CSS, and not on a package's", async (name, config, mark) => {
  const app = appWith(["postcss"], {
    "A.tsx": `import "kit/kit.css"; ${A}`,
    "a.css": ".a { top: 0 }",
    "/node_modules/kit/kit.css": ".kit { top: 1px }",
    "/node_modules/marking/index.js": MARKING,
    [`/${name}`]: config,
  });

  expect((await app.build()).warnings).toEqual([]);
  expect(app.css()).toBe(`.kit{top:1px}.a{top:${mark}}`);
});

test.each(["postcss.config.js", "tokens.json", "themes/deep/new.json"])(
  "an edit of %s calls for a build",
  async (path) => {
    const app = appWith(["postcss"], {
      "A.tsx": A,
      "a.css": "",
      "/themes/deep/old.json": "",
      "/postcss.config.js": `module.exports = { plugins: [(root, { messages }) => {
      messages.push({ type: "dependency", file: __dirname + "/tokens.json" });
      messages.push({ type: "dir-dependency", dir: __dirname + "/themes", glob: "**/*.json" });
    }] };`,
    });
    await app.build({ mode: "development" });
    expect(app.isCurrent()).toBe(true);

    app.write({ [`/${path}`]: "edited" });
    expect(app.isCurrent()).toBe(false);
  },
);

describe("with a config that is for another bundler", () => {
  const IMPORTING = { "/postcss.config.js": 'module.exports = { plugins: [require("postcss-import")] };' };

  test("keeps the files of a stylesheet that postcss-import inlines", async () => {
    const files = { "a.css": '@import "./deep/b.css";', "deep/b.css": ".b { top: url(b.png) }", "deep/b.png": "" };
    const app = appWith(["postcss", "postcss-import"], { "A.tsx": A, ...files, ...IMPORTING });
    await app.build();

    expect(app.css()).toMatch(/^\.b\{top:url\(\.\/b-\w+\.digested\.png\)\}$/);
  });

  test("builds a stylesheet that a plugin fails on as it is, and says so", async () => {
    const app = appWith(["postcss", "postcss-import"], {
      "A.tsx": A,
      "a.css": '\n@import "@/b.css";',
      "/styles/b.css": ".b { top: 0 }",
      "/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./styles/*"] } } }',
      ...IMPORTING,
    });

    expect((await app.build()).warnings).toEqual([expect.stringMatching(/Built without postcss.config.js.*a.css:2:/s)]);
    expect(app.css()).toBe(".b{top:0}");
  });

  test.each([
    [["postcss"], "postcss.config.js", 'module.exports = { plugins: [require("postcss-gone")] };', "postcss-gone"],
    [["postcss"], ".postcssrc.yml", "plugins:\n  postcss-import: {}", "Write it as postcss.config.js"],
    [[], "postcss.config.js", "module.exports = { plugins: [() => {}] };", 'the package "postcss"'],
  ])(
    "builds without one that can't be loaded (%#), and warns once unless it is turned off",
    async (packages, name, config, why) => {
      const app = appWith(packages, {
        "A.tsx": `import "./b.css"; ${A}`,
        "a.css": ".a { top: 0 }",
        "b.css": "",
        [`/${name}`]: config,
      });

      expect((await app.build()).warnings).toEqual([expect.stringContaining(why)]);
      expect(app.css()).toBe(".a{top:0}");
      app.write({ "/config/react_mount.postcss.js": "export default {};" });
      expect((await app.build()).warnings).toEqual([]);
    },
  );
});

describe("Tailwind", () => {
  const STYLED = 'import "./a.css"; import b from "./b.module.scss"; export default () => b.box;';

  test("4 applies the classes of a theme that a stylesheet refers to", async () => {
    const app = appWith(["sass", "postcss", "tailwindcss", "@tailwindcss/postcss"], {
      "A.tsx": STYLED,
      "a.css": '@reference "../app/theme.css";\n.a { @apply text-brand; }',
      "b.module.scss": '@reference "tailwindcss";\n.box { &:hover { @apply underline; } }',
      "/app/theme.css": '@import "tailwindcss"; @theme { --color-brand: #123456; }',
      "/postcss.config.mjs": 'export default { plugins: { "@tailwindcss/postcss": {} } };',
    });

    expect(await app.run()).toMatch(/^Built 1/);
    expect(app.css()).toBe(
      `.a{color:var(--color-brand,#123456)}.${await app.prerender()}:hover{text-decoration-line:underline}`,
    );
    expect(app.isCurrent()).toBe(true);
    app.write({ "/app/theme.css": '@import "tailwindcss";' });
    expect(app.isCurrent()).toBe(false);
    expect(await app.run()).toMatch(/ERROR.*text-brand.* components\/a.css:\d/s);
  });

  test("4 makes the classes that the app's files use, and follows those files but not the build's own", async () => {
    const app = appWith(["postcss", "tailwindcss", "@tailwindcss/postcss"], {
      "A.tsx": 'import "./a.css"; export default () => <p className="underline" />;',
      "a.css": '@import "tailwindcss/utilities.css";',
      "/app/views/home.html.erb": '<p class="uppercase">',
      "/log/development.log": "",
      "/tmp/cache.html": "",
      "/.gitignore": "/browser\n/server\n/manifest.json\n/node_modules",
      "/postcss.config.mjs": 'export default { plugins: { "@tailwindcss/postcss": {} } };',
    });
    await app.run();

    expect(app.css()).toMatch(/\.uppercase\{.*\.underline\{/);
    const inputs = Object.keys(app.manifest().inputs ?? {});
    expect(inputs).toEqual(expect.arrayContaining(["app/views", "app/views/home.html.erb"]));
    expect(inputs.filter((path) => /^(log|tmp)\b/.test(path))).toEqual([]);
  });

  test.each([
    ["4", ["tailwindcss", "@tailwindcss/postcss"], "@tailwindcss/postcss", '@reference "tailwindcss";'],
    ["3", ["tailwindcss:tailwindcss-3"], "tailwindcss", ""],
  ])("%s leaves a Sass partial its own files and lines", async (_, packages, plugin, reference) => {
    const app = appWith(["sass", "postcss", ...packages], {
      "A.tsx": 'import "./a.scss";',
      "a.scss": '@use "deep/part";',
      "deep/_part.scss": `${reference}\n.a { @apply underline; top: url(b.png) }\n\n\n.b { top: url(./none.png) }`,
      "deep/b.png": "",
      "/postcss.config.js": `module.exports = { plugins: { "${plugin}": {} } };`,
    });

    expect((await app.run()).match(/ERROR.*|components\/\S+/g)).toEqual([
      expect.stringContaining("none.png"),
      expect.stringContaining("components/deep/_part.scss:5:"),
    ]);
  });

  test("3 applies the classes of its config, and leaves a native layer to the browser", async () => {
    const app = appWith(["sass", "postcss", "tailwindcss:tailwindcss-3"], {
      "A.tsx": `import "./c.css"; ${STYLED}`,
      "a.css": ".a { @apply top-gap; }",
      "b.module.scss": ".box { left: theme('spacing.gap'); }",
      "c.css": "@layer base { .c { top: 0 } }",
      "/tailwind.config.js":
        'module.exports = { content: ["./components/*.tsx"], theme: { spacing: { gap: "7px" } } };',
      "/postcss.config.js": "module.exports = { plugins: { tailwindcss: {} } };",
    });

    expect(await app.run()).toMatch(/Built without postcss.config.js.*c.css:1:.*Built 1/s);
    expect(app.css()).toBe(`@layerbase{.c{top:0}}.a{top:7px}.${await app.prerender()}{left:7px}`);
    app.write({ "a.css": ".a {\n  @apply top-none;\n}" });
    expect(await app.run()).toMatch(/ERROR.*top-none.* components\/a.css:2:/s);
    app.write({ "a.css": "" });
    await app.run();
    app.write({ "/tailwind.config.js": "" });
    expect(app.isCurrent()).toBe(false);
  });

  test.each([
    ["a.css", '/* @apply */ .a { content: "@apply" }\n.b { @apply p-4; }', "@apply", "a.css:2:5"],
    ["a.module.css", '\n\n@reference "tailwindcss";', "@reference", "a.module.css:3:0"],
    ["a.scss", '@use "part";', "@apply", "_part.scss:3:5"],
  ])("is asked for where %s has a directive that nothing processes", async (name, css, directive, place) => {
    const app = appWith(["sass"], {
      "A.tsx": `import "./${name}";`,
      [name]: css,
      "_part.scss": "\n\n.c { @apply p-4; }",
    });

    expect((await app.build()).warnings).toEqual([
      expect.stringMatching(new RegExp(`${directive} does nothing.*postcss.config.mjs.* components/${place}:`, "s")),
    ]);
  });
});
