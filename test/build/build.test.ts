import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { describe, expect, test } from "vitest";
import { encodeFrame, FrameReader } from "../../js/server/protocol";
import { contract } from "../contracts";
import { scratchApp } from "./scratch-app";

const saying = (text: string) => `export default () => <p>${text}</p>;`;

describe("discovery", () => {
  test("names a component by its path, in all four languages, and skips what is no component", async () => {
    const skipped = [
      "A.test.tsx",
      "A.spec.js",
      "A.stories.tsx",
      "a.d.ts",
      "_Part.tsx",
      "_parts/B.tsx",
      "__tests__/C.tsx",
    ];
    const { manifest } = await scratchApp({
      "A.tsx": saying("a"),
      "Deep/B.jsx": saying("b"),
      "Deep/C/index.js": saying("c"),
      "D.ts": "export default (): null => null;",
      "Cafe\u0301 au lait.tsx": saying("e"),
      "__proto__.tsx": "syntax error",
      "notes.md": "",
      ...Object.fromEntries(skipped.map((name) => [name, "syntax error"])),
    }).build();

    expect(Object.keys(manifest.components)).toEqual(["A", "Café au lait", "D", "Deep/B", "Deep/C"]);
  });

  test("reads several folders, also ones that don't exist yet", async () => {
    const app = scratchApp({ "A.tsx": saying("a"), "/more/B.tsx": saying("b") });
    const { manifest } = await app.build({ componentPaths: ["components", "more", "none"] });

    expect(Object.keys(manifest.components)).toEqual(["A", "B"]);
  });

  test("refuses two files with one name", async () => {
    expect(await scratchApp({ "A.tsx": saying("a"), "A/index.jsx": saying("b") }).failure()).toBe(
      'components/A/index.jsx and components/A.tsx are both named "A". Rename one of them.',
    );
  });

  test("reads sources saved with a byte-order mark and CRLF", async () => {
    const app = scratchApp({ "A.tsx": `\uFEFF// note\r\n${saying("marked")}\r\n`, "/tsconfig.json": "\uFEFF{}\r\n" });
    const { manifest } = await app.build();

    expect(app.browser(manifest.components.A.scripts)).toContain("marked");
  });
});

describe("output", () => {
  test("has the shape of manifest that the gem's specs read", async () => {
    const shape = (value: unknown): unknown => {
      if (Array.isArray(value)) return "array";
      if (typeof value !== "object") return typeof value;
      return Object.fromEntries(Object.entries(value as object).map(([key, inner]) => [key, shape(inner)]));
    };
    const app = scratchApp({
      "Hello.tsx": `import "./_a.css"; export const World = 1; ${saying("a")}`,
      "_a.css": "a{top:0}",
    });
    await app.build();
    const manifest = JSON.parse(app.read("manifest.json"));
    const { starters, parts, ...firstKeys } = manifest;

    expect(shape(firstKeys)).toEqual(shape(contract("manifest")));
    expect(manifest.files.browser).toEqual(expect.arrayContaining([...starters, ...Object.values(parts).flat()]));
    expect([manifest.format, manifest.components.Hello.exports]).toEqual([1, ["World", "default"]]);
    expect(app.list("browser").sort()).toEqual(manifest.files.browser.sort());
    expect(app.list("browser").filter((name) => !/-\w{8}\.digested\./.test(name))).toEqual([]);
  });

  test("gives each component its own chunk, and what they share another", async () => {
    const using = (text: string) => `import { shared } from "./_shared"; export default () => shared() + "${text}";`;
    const app = scratchApp({
      "A.tsx": using("only-a"),
      "B.tsx": using("only-b"),
      "_shared.ts": 'export const shared = () => "both";',
    });
    const { A, B } = (await app.build()).manifest.components;

    expect(app.browser(A.scripts)).toMatch(/only-a.*both/s);
    expect(app.browser(A.scripts)).not.toContain("only-b");
    expect(A.scripts.slice(1)).toEqual(B.scripts.slice(1));
  });

  test("leaves React's chunks cached through any edit of a component", async () => {
    const edits = [
      saying("changed"),
      'import { useState } from "react"; export default () => useState(1)[0];',
      'import { createPortal } from "react-dom"; export default () => createPortal(1, document.body);',
      'import * as old from "./_old.cjs"; export default () => [old, require("./_new")];',
    ];
    const app = scratchApp({
      "A.tsx": saying("a"),
      "B.tsx": saying("b"),
      "_old.cjs": "exports.a = 1;",
      "_new.ts": "export let b;",
    });
    const before = (await app.build()).manifest;

    for (const edit of edits) {
      app.write({ "A.tsx": edit });
      const after = (await app.build()).manifest;

      expect(after.components.A.scripts[0]).not.toBe(before.components.A.scripts[0]);
      expect(after.runtime).toEqual(before.runtime);
    }
  });

  test("matches React's build to the mode", async () => {
    const app = scratchApp({ "A.tsx": saying("a") });
    const react = async (mode: "development" | "production") =>
      app.browser((await app.build({ mode })).manifest.runtime.scripts);

    expect(await react("production")).toContain("Minified React error");
    expect(await react("development")).toMatch(/react-dom(-client)?\.development\.js/);
  });

  test("has one React, the app's, though this package is linked with its own", async () => {
    const app = scratchApp({ "A.tsx": saying("a") }, { copyReact: true });
    const { files } = (await app.build()).manifest;
    const sources = files.browser
      .filter((name) => name.endsWith(".map"))
      .flatMap((name) => JSON.parse(app.browser([name])).sources);

    expect(sources.filter((path) => /\/react(-dom)?\.production/.test(path)).sort()).toEqual([
      expect.stringMatching(/^\.\.\/node_modules\/react-dom\/cjs\//),
      expect.stringMatching(/^\.\.\/node_modules\/react\/cjs\//),
    ]);
  });

  test("keeps the entry script within 3 KB, however many components there are", async () => {
    const app = scratchApp(Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`C${n}.tsx`, saying(`${n}`)])));
    const { entry } = (await app.build()).manifest;

    expect(statSync(join(app.root, "browser", `${entry}.gz`)).size).toBeLessThanOrEqual(3072);
    expect(app.browser([entry])).not.toMatch(/C99|was not mounted/);
  });

  test("leaves the last good output whole when a build fails", async () => {
    const app = scratchApp({ "A.tsx": saying("a"), "B.tsx": saying("b") });
    await app.build();
    const before = [app.list("browser"), app.read("manifest.json")];
    app.write({ "A.tsx": saying("new"), "B.tsx": '\nimport "missing-package";' });

    expect(await app.failure()).toMatch(/Could not resolve "missing-package".*components\/B.tsx:2/s);
    expect([app.list("browser"), app.read("manifest.json")]).toEqual(before);
  });
});

describe("imports", () => {
  test("follows tsconfig paths", async () => {
    const app = scratchApp({
      "A.tsx": 'export { default } from "~/thing";',
      "/shared/thing.tsx": saying("by alias"),
      "/tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./shared/*"] } } }',
    });

    expect(app.browser((await app.build()).manifest.components.A.scripts)).toContain("by alias");
  });

  test("copies images and fonts, and leaves URLs of public files and other sites", async () => {
    const app = scratchApp({
      "A.tsx": 'import "./a.css"; import "./deep/b.module.css"; export { default } from "./logo.png";',
      "a.css":
        '@font-face { src: url("./face.woff2?v=1#x") } a { background: url(/icon.png), url(https://example.com/b.png) }',
      "deep/b.module.css": ".b { background: url(../logo.png), url(/public.png) }",
      "face.woff2": "font",
      "logo.png": "image",
    });
    const { components, files } = (await app.build()).manifest;
    const [font, image] = [/^face/, /^logo/].map((name) => files.browser.find((file) => name.test(file)) as string);

    expect(app.browser([font, image])).toBe("font\nimage");
    expect(app.browser(components.A.scripts)).toContain(image);
    expect(app.browser(components.A.styles).match(/(?<=url\("?)[^")]+/g)).toEqual([
      `./${font}?v=1#x`,
      "/icon.png",
      "https://example.com/b.png",
      `./${image}`,
      "/public.png",
    ]);
  });

  test("gives CSS modules names that no other file has and no other edit changes", async () => {
    const component = 'import styles from "./styles.module.css"; export default () => styles.box;';
    const app = scratchApp({
      "B/index.tsx": component,
      "B/styles.module.css": '.box { composes: base from "../_base.module.css"; top: 0 }',
      "_base.module.css": ".base { left: 0 }",
    });
    const classes = async (name: string, mode: "development" | "production") =>
      app.browser((await app.build({ mode })).manifest.components[name].styles).match(/\.\w+_(box|base)\b/g);
    const before = await classes("B", "production");
    app.write({ "A/index.tsx": component, "A/styles.module.css": ".box { top: 1px }" });

    expect(before).toEqual([expect.stringMatching(/base$/), expect.stringMatching(/box$/)]);
    expect(await classes("B", "development")).toEqual(before);
    expect(before).not.toContain((await classes("A", "production"))?.[0]);
  });

  test("names the CSS module that has an error", async () => {
    const app = scratchApp({
      "A.tsx": 'import "./a.module.css";',
      "a.module.css": '.a { composes: b from "./none.module.css" }',
    });

    expect(await app.failure()).toMatch(/none.module.css.*components\/a.module.css:1/s);
  });
});

describe("config/react_mount.ts", () => {
  test("adds plugins and options, for each side", async () => {
    const app = scratchApp({
      "A.tsx": 'import text from "./a.txt"; import made from "made"; export default () => text + made + SIDE;',
      "a.txt": "from-a-loader",
      "/config/react_mount.ts": `export default ({ side }: { side: string }) => ({
        loader: { ".txt": "text" },
        define: { SIDE: JSON.stringify("on-the-" + side) },
        plugins: [{ name: "made", setup(build) {
          build.onResolve({ filter: /^made$/ }, () => ({ path: "made", namespace: "made" }));
          build.onLoad({ filter: /./, namespace: "made" }, () => ({ contents: "from-a-plugin", loader: "text" }));
        } }],
      });`,
    });
    const { components, files } = (await app.build()).manifest;

    expect(app.browser(components.A.scripts)).toMatch(/from-a-loader.*from-a-plugin.*on-the-browser/s);
    expect(app.read(...files.server.map((name) => `server/${name}`))).toContain("on-the-server");
  });

  test.each([
    ['export default { outdir: "x" };', "sets outdir, which react_mount has to control"],
    ["export const plugins = [];", "must export esbuild options as its default"],
    ['throw new Error("oops");', "could not be loaded: Error: oops"],
  ])("explains what is wrong with %s", async (source, message) => {
    expect(await scratchApp({ "/config/react_mount.js": source }).failure()).toContain(
      `config/react_mount.js ${message}`,
    );
  });
});

describe("the server's build", () => {
  test("renders from another folder, with no node_modules", async () => {
    const app = scratchApp({ "A.tsx": "export default ({ word }) => <p>{word}</p>;" });
    await app.build();
    rmSync(join(app.root, "node_modules"), { recursive: true });
    renameSync(join(app.root, "server"), join(app.root, "elsewhere"));

    const child = spawn("node", [join(app.root, "elsewhere/renderer.mjs"), "--pipe"], {
      stdio: ["ignore", "inherit", "inherit", "pipe"],
    });
    const socket = child.stdio[3] as Duplex;
    const header = { name: "A", slots: [], idPrefix: "", assetBase: "/", timeoutMs: 30_000, context: {} };
    socket.write(encodeFrame({ header, body: '{"word":"alone"}' }));
    const [reply] = await once(socket, "data");
    socket.end();

    expect(new FrameReader().push(reply)).toEqual([{ header: {}, body: "<p>alone</p>" }]);
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("doesn't stop the browser's when it fails", async () => {
    const app = scratchApp({
      "A.tsx": 'export { default } from "for-browsers";',
      "/node_modules/for-browsers/package.json": '{ "exports": { "browser": "./index.js" } }',
      "/node_modules/for-browsers/index.js": "export default () => 1;",
    });
    const { manifest, warnings } = await app.build();

    expect(manifest.server).toEqual({ error: expect.stringContaining("for-browsers") });
    expect(warnings).toEqual([expect.stringContaining("Prerendering is off")]);
    expect(Object.keys(manifest.components)).toEqual(["A"]);
  });
});
