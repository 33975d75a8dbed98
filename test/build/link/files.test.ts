import { createHash } from "node:crypto";
import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { mergeByCost } from "../../../js/build/link/plan";
import type { Manifest } from "../../../js/build/manifest";
import { scratchApp } from "../scratch-app";

const importing = (...paths: string[]) =>
  `${paths.map((path) => `import "${path}";`).join("\n")} export default () => null;`;
const logging = (text: string) => `console.log("${text}");`;
/** About 30 KB that don't compress. */
const HEAVY = Array.from({ length: 1000 }, (_, at) => createHash("sha256").update(`${at}`).digest("hex")).join("");
const configured = (options: string) => ({ "/config/react_mount.js": `export default ${options};` });
const added = ({ components, runtime }: Manifest, name: string) =>
  components[name].scripts.filter((script) => !runtime.scripts.includes(script));

describe("scripts", () => {
  const files = {
    "_x.js": logging("small-x"),
    "_y.js": `import { heavy } from "./_heavy"; console.log("small-y", heavy);`,
    "_heavy.js": `export const heavy = String("heavy-${HEAVY}");`,
    "A.js": importing("./_x", "./_y"),
    "B.js": importing("./_x", "./_y"),
    "C.js": importing("./_x"),
    "D.js": 'export { heavy as default } from "./_heavy";',
    "E.js": importing(),
  };

  test("merges small chunks, without giving a page the dependencies of those that it doesn't use", async () => {
    const app = scratchApp(files);
    const { manifest } = await app.build();

    expect(["A", "C", "E"].map((name) => added(manifest, name).length)).toEqual([3, 2, 1]);
    expect(app.browser(added(manifest, "C"))).toContain("small-y");
    expect(app.browser(added(manifest, "C"))).not.toContain("heavy-");
  });

  test("renames only what an edit touches, and changes only the digests of the components that it is part of", async () => {
    const app = scratchApp({ ...files, "E.js": importing("./_e.css"), "_e.css": "e { top: 0 }" });
    const before = (await app.build()).manifest;
    app.write({ "_y.js": `import "./_y.css"; ${files["_y.js"].replace("small", "edited")}`, "_y.css": "y { top: 0 }" });
    const after = (await app.build()).manifest;
    const changed = (key: "digest" | "scripts" | "styles") =>
      Object.keys(after.components).filter(
        (name) => `${after.components[name][key]}` !== `${before.components[name][key]}`,
      );

    expect([changed("digest"), changed("styles"), changed("scripts")]).toEqual([
      ["A", "B"],
      ["A", "B"],
      ["A", "B", "C"],
    ]);
    expect(after.runtime.scripts.slice(1)).toEqual(before.runtime.scripts.slice(1));
  });

  test("leaves an external import to the pages that ask for it", async () => {
    const app = scratchApp({ ...files, "_y.js": 'import "outside";', ...configured('{ external: ["outside"] }') });
    const { manifest } = await app.build();

    expect(["A", "C"].map((name) => app.browser(added(manifest, name)).includes('"outside"'))).toEqual([true, false]);
  });

  test("prints as the app's options say, and shows its plugins the final files", async () => {
    const app = scratchApp({
      ...files,
      "C.js": `/*! licence */ ${importing("./_x", "./_c.css")}`,
      "_c.css": "c { top: 0 }",
      ...configured(`{
        banner: { js: "/* top */", css: "/* top */" }, footer: { js: "/* end */" }, sourcemap: "inline", legalComments: "external",
        plugins: [{ name: "stamp", setup: (build) => build.onEnd(({ outputFiles }) => {
          for (const file of outputFiles) file.contents = Buffer.from(file.text + "/* " + build.initialOptions.minify + " */");
        }) }],
      }`),
    });
    const { manifest } = await app.build();
    const { scripts, styles } = manifest.components.C;

    for (const script of added(manifest, "C")) {
      expect(app.browser([script])).toMatch(
        /^\/\* top \*\/\n.*\n\/\* end \*\/\n\/\/# sourceMappingURL=data:.*\n\/\* true \*\/$/,
      );
    }
    expect(app.browser(styles)).toMatch(/^\/\* top \*\/\nc\{top:0\}\n/);
    expect(app.browser([`${scripts[0]}.LEGAL.txt`])).toContain("licence");
    expect(app.browser(manifest.runtime.scripts)).not.toMatch(/react\/index\.js/);
  });

  test("plans for a thousand components by comparing only the chunks that share one", () => {
    let comparisons = 0;
    // Module n is used by about one component in n, as in real apps.
    const chunks = Array.from({ length: 2000 }, (_, at) => ({
      items: [at],
      bytes: 200 + ((at * 7919) % 2000),
      users: new Set(
        Array.from({ length: Math.ceil(1000 / (at + 1)) + 1 }, (_, user) => (at * 31 + user * 617) % 1000),
      ),
    }));
    for (const chunk of chunks) {
      const { size } = chunk.users;
      Object.defineProperty(chunk.users, "size", { get: () => ++comparisons && size });
    }
    const groups = mergeByCost(chunks);

    expect(groups.flatMap(({ items }) => items).sort()).toEqual(chunks.flatMap(({ items }) => items).sort());
    expect(groups.length).toBeLessThan(chunks.length / 2);
    expect(comparisons).toBeLessThan(chunks.length * 500);
  });
});

describe("stylesheets", () => {
  const rule = (name: string) => `.${name} { top: 0 }\n`;

  async function cssOf(files: Record<string, string>) {
    const app = scratchApp(files);
    const { manifest } = await app.build();
    return (name: string) => manifest.components[name].styles.map((file) => app.browser([file]).split("\n")[0]);
  }

  test("keeps an @import at its first place and in one file, with its conditions, layers and URLs", async () => {
    const css = await cssOf({
      "_base.css": `@layer base { ${rule("base")} }`,
      "_a.css": `@layer reset, base; @import "https://example.com/font.css"; @import "./_base.css"; ${rule("a")}`,
      "_b.css": `@import "./_base.css"; @import "./_print.css" print; ${rule("b")}`,
      "_print.css": rule("print"),
      "A.js": importing("./_a.css", "./_b.css"),
      "B.js": importing("./_base.css", "./_print.css"),
    });

    expect(
      css("A")
        .join("")
        .match(/reset,base|font\.css|@media print|\.\w+(?=\{)/g),
    ).toEqual(["reset,base", "font.css", ".base", ".a", "@media print", ".print", ".b"]);
    expect(css("A").filter((file) => file.includes("font.css"))).toEqual([
      expect.stringMatching(/^(@layer[^;]*;)?@import/),
    ]);
    expect(css("B")).toEqual(["@layer base{.base{top:0}}", ".print{top:0}"]);
    expect(css("A")).toContain(css("B")[0]);
  });

  test("keeps a rule that two files have in both", async () => {
    const css = await cssOf({
      "_a.css": rule("same"),
      "_b.css": rule("same"),
      "A.js": importing("./_a.css", "./_b.css"),
      "B.js": importing("./_a.css"),
    });

    expect(css("B")).toEqual([".same{top:0}"]);
  });

  test("follows the most components where they contradict each other, and keeps every other order", async () => {
    const css = await cssOf({
      ...Object.fromEntries(["x", "y", "p", "q"].map((name) => [`_${name}.css`, rule(name)])),
      "A.js": importing("./_q.css"),
      "B.js": importing("./_y.css", "./_x.css", "./_p.css", "./_q.css"),
      "C.js": importing("./_x.css", "./_y.css"),
      "D.js": importing("./_x.css", "./_y.css"),
    });

    expect(
      css("B")
        .join("")
        .match(/(?<=\.)\w/g),
    ).toEqual(["x", "y", "p", "q"]);
  });

  test("warns of a contradiction only where it changes a value", async () => {
    const app = scratchApp({
      "_x.css": "a, p { top: 0; left: 0 }",
      "_y.css": "p { top: 0 } b { left: 1px }",
      "A.js": importing("./_x.css", "./_y.css"),
      "B.js": importing("./_x.css", "./_y.css"),
      "C.js": importing("./_y.css", "./_x.css"),
    });
    expect((await app.build()).warnings).toEqual([]);

    app.write({ "_y.css": "p { left: 1px }" });
    expect((await app.build()).warnings).toEqual([
      expect.stringMatching(
        /C.js imports components\/_x.css after components\/_y.css.*_y.css sets the left of p on every page/,
      ),
    ]);
  });

  test("ships a composed module once, before those that compose it", async () => {
    const composing = (name: string) => `.${name} { composes: base from "./_base.module.css"; top: 1px }`;
    const css = await cssOf({
      "_base.module.css": rule("base"),
      "_a.module.css": composing("a"),
      "_b.module.css": composing("b"),
      "A.js": importing("./_a.module.css", "./_b.module.css", "./_base.module.css"),
    });

    expect(
      css("A")
        .join("")
        .match(/[a-z]+(?=\{)/g),
    ).toEqual(["base", "a", "b"]);
  });

  test.each([
    [
      "merges",
      ".y:hover b, .z { top: 0 } @media print { .y { animation: spin } } @keyframes spin { to { top: 0 } }",
      1,
    ],
    ["keeps apart", ".y { top: 0 } :global(body) { top: 0 }", 2],
    ["keeps apart", ".y, b { top: 0 }", 2],
    ["keeps apart", "b:not(.y) { top: 0 }", 2],
    ["keeps apart", '@font-face { font-family: a; src: local("b") }', 2],
  ])("%s a shared CSS module and one that fewer components import: %s", async (_, source, count) => {
    const css = await cssOf({
      "_x.css": rule("x"),
      "_y.module.css": source,
      "A.js": importing("./_x.css", "./_y.module.css"),
      "B.js": importing("./_x.css", "./_y.module.css"),
      "C.js": importing("./_x.css"),
    });

    expect([css("A").length, css("C")]).toEqual([count, css("A").slice(0, 1)]);
  });

  test("applies a stylesheet behind import() after its importer's own", async () => {
    const css = await cssOf({
      "_early.js": 'import("./_late.css");',
      "_late.css": rule("late"),
      "_own.css": rule("own"),
      "A.js": importing("./_early.js", "./_own.css"),
    });

    expect(css("A")).toEqual([".own{top:0}.late{top:0}"]);
  });

  test("maps each rule to its own source", async () => {
    const app = scratchApp({
      "_a.css": rule("a"),
      "_b.css": `\n\n  ${rule("b")}`,
      "_c.css": `\n${rule("c")}`,
      "A.js": importing("./_a.css", "./_b.css", "./_c.css"),
      "B.js": importing("./_a.css"),
    });
    const file = (await app.build()).manifest.components.A.styles[1];
    const map = new SourceMap(JSON.parse(app.browser([`${file}.map`])));

    expect([".b", ".c"].map((selector) => map.findEntry(0, app.browser([file]).indexOf(selector)))).toMatchObject([
      { originalSource: "../components/_b.css", originalLine: 2, originalColumn: 2 },
      { originalSource: "../components/_c.css", originalLine: 1, originalColumn: 0 },
    ]);
  });
});
