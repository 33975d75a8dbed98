// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code.
import { describe, expect, test, vi } from "vitest";
import { appWith as onBothSides } from "../source/both-sides";
import { appWith } from "./app";

const withoutHashes = (text: string): string => text.replace(/-\w{8}\.digested/g, "");
const url = (path: string): string => `new URL(${path}, import.meta.url)`;

test("gives the built file's URL in prerendered HTML, from the app's code and from a package", async () => {
  const app = appWith([], {
    "A.tsx": `import marker from "maps";
      const icon = (name: string) => ${url("`./icons/${name}.svg#i`")};
      export default () => [
        ${url('"./pin.svg"')}.href, ${url('"pin.svg#a"')}, ${url("`./my%20pin.svg`")}.pathname, JSON.stringify(${url('"maps/marker.png"')}).length > 9,
        icon("a"), icon("none"), marker.href,
      ].join(" ");`,
    "pin.svg": "pin",
    "my pin.svg": "spaced",
    "icons/a.svg": "a",
    "icons/secret.yml": "",
    "/node_modules/maps/index.js": `export default ${url('"./marker.png"')}; export const unused = () => [${url('"./gone.png"')}, ${url("name")}];`,
    "/node_modules/maps/marker.png": "marker",
  });
  const { manifest, warnings } = await app.build();
  const html = await app.prerender();

  expect(warnings).toEqual([]);
  expect(withoutHashes(html)).toBe(
    "/built/pin.svg /built/pin.svg#a /built/my%20pin.svg true /built/a.svg#i /not-built#i /built/marker.png",
  );
  expect(app.browser(html.match(/(?<=\/built\/)[^ #]+/g)?.map(decodeURI) ?? [])).toBe("pin\npin\nspaced\na\nmarker");
  expect(manifest.files.browser.join()).not.toContain("secret");
});

test("a new file that a computed path could name calls for a build", async () => {
  const app = appWith([], {
    "A.tsx": `export default ({ a }) => ${url("`../flags/${a}/flag.svg`")};`,
    "/flags/de/flag.svg": "",
    "/flags/fr/x": "",
  });
  await app.build({ mode: "development" });
  expect(app.isCurrent()).toBe(true);

  app.write({ "/flags/fr/flag.svg": "" });
  expect(app.isCurrent()).toBe(false);
});

test("leaves alone what names no file, and what is for Node", async () => {
  const others = [
    '"."',
    '"../"',
    '"/icon.png"',
    '"https://example.com/a.png"',
    '/* @vite-ignore */ "./none"',
    "`/a/${1}`",
  ];
  const app = appWith([], {
    "A.tsx": `export default () => [${others.map(url)}, fs.readFileSync(${url('"./key.pem"')})];`,
    "key.pem": "",
  });
  const { manifest, warnings } = await app.build();

  expect(warnings).toEqual([]);
  expect(manifest.files.browser.join()).not.toContain("key");
});

test.each([
  ['"./none.png"', /ERROR.*There is no file "\.\/none\.png"/],
  ["`./none/${a}.png`", /ERROR.*No file matches/],
  ['"./" + a', /WARNING.*can't tell which file/],
])("says what is wrong with the path %s", async (path, message) => {
  const said = await appWith([], { "A.tsx": `\nexport default ({ a }) => ${url(path)};` }).run();

  expect(said).toMatch(message);
  expect(said).toContain("components/A.tsx:2:");
});

describe("a worker", () => {
  const starting = (name: string): string =>
    `export default () => new Worker(${url(`"${name}"`)}, { type: "module" });`;

  test("is bundled with its assets and its own workers, and follows an edit of what it imports", async () => {
    const app = appWith([], {
      "A.tsx": starting("./_outer.ts"),
      "_outer.ts": `import { word } from "./_word"; postMessage(word as string); new Worker(${url('"./_inner.ts"')}); new Worker(${url('"./_outer.ts"')});`,
      "_inner.ts": 'import pin from "./pin.svg"; postMessage(pin);',
      "_word.ts": 'export const word = "a word";',
      "pin.svg": "pin",
    });
    const { manifest } = await app.build({ mode: "development" });
    const named = (text: string, start: string): string =>
      text.match(new RegExp(`${start}-\\w{8}\\.digested\\.\\w+`))?.[0] as string;
    const outer = app.browser([named(app.browser(manifest.components.A.scripts), "_outer")]);

    expect(outer).toContain("a word");
    expect(app.browser([named(app.browser([named(outer, "_inner")]), "pin")])).toBe("pin");
    expect(app.isCurrent()).toBe(true);
    app.write({ "_word.ts": "" });
    expect(app.isCurrent()).toBe(false);
  });

  test.each([
    [{ "_a.ts": '\nimport "./none";' }, /Could not resolve.* components\/_a.ts:2:/s],
    [{ "_a.ts": starting("./_b.ts"), "_b.ts": starting("./_a.ts") }, /start each other.* components\/_b.ts:1:/s],
  ])("stops the build at its own fault (%#)", async (files, message) => {
    expect(await appWith([], { "A.tsx": starting("./_a.ts"), ...files }).failure()).toMatch(message);
  });

  test("of a package that can't be bundled for a browser doesn't stop the build", async () => {
    const app = appWith([], {
      "A.tsx": 'export { default } from "threads";',
      "/node_modules/threads/index.js": starting("./node.js"),
      "/node_modules/threads/node.js": 'import "node:worker_threads";',
    });

    expect((await app.build()).warnings.join()).toContain("node:worker_threads");
  });
});

test("a computed path that names no file is reported in the console", async () => {
  const source = `const value = ["de", "xx"].map((c) => ${url(`\`./flags/\${c}.svg\``)}.href);`;
  const error = vi.fn();
  const location = new URL("http://localhost/");
  const app = onBothSides(source, {
    "flags/de.svg": "",
    "/config/react_mount.js": `export default { define: { "import.meta.url": '"${location}"' } };`,
  });

  expect(await app.inBrowser({ URL, location, console: { error } })).toEqual([
    expect.stringMatching(/^\/de-/),
    "/not-built",
  ]);
  expect(error.mock.calls).toEqual([[expect.stringContaining('"./flags/xx.svg"')]]);
});
