import { describe, expect, test } from "vitest";
import { appWith } from "./app";

const SVG = '<svg viewBox="0 0 9 9"/>';

/** A component that shows the default export of each import, one to a line. */
const showing = (...specifiers: string[]): string =>
  `${specifiers.map((one, index) => `import x${index} from "${one}";`).join("\n")}
  export default () => <p dangerouslySetInnerHTML={{ __html: [${specifiers.map((_, index) => `x${index}`)}].join("|") }} />;`;

async function shown(app: ReturnType<typeof appWith>): Promise<string[]> {
  return (await app.prerender()).replace(/^<p>|<\/p>$/g, "").split("|");
}

test("gives each file that is asked for as a URL one name on both sides", async () => {
  const files = {
    "a.svg": SVG,
    "B.PNG": "upper",
    "c.wasm": "wasm",
    "d.mjs": "script",
    "e.flac": "sound",
    LICENSE: "text",
  };
  const imports = [
    "./a.svg?url",
    "./B.PNG",
    "./c.wasm",
    "./d.mjs?url",
    "./e.flac?v=2",
    "./LICENSE?no-inline",
    "@/a.svg?url",
    "./a.svg",
  ];
  const app = appWith([], {
    "A.tsx": showing(...imports.map((one) => one.replace("./", "./_/"))),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`_/${name}`, text])),
    "/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./components/_/*"] } } }',
  });
  const { manifest, warnings } = await app.build();
  const names = (await shown(app)).map((url) => url.replace(/^\/built\//, ""));

  expect(warnings).toEqual([]);
  expect(names.map((name) => app.browser([name]))).toEqual([...Object.values(files), SVG, SVG]);
  expect(names.map((name) => name.split(".").at(-1)).join()).toBe("svg,PNG,wasm,js,flac,bin,svg,svg");
  for (const name of names) expect(app.browser(manifest.components.A.scripts)).toContain(name);
});

test("gives a file's text and its data URL, also beside a plugin that loads such files", async () => {
  const app = appWith([], {
    "A.tsx": showing(
      "./a.svg?raw",
      "./_b.ts?raw",
      "./c.scss?raw",
      "./d.png?inline",
      "./a.svg",
      "./a.svg?own",
      "./d.png?raw",
    ),
    "a.svg": SVG,
    "_b.ts": "let b: 1",
    "c.scss": "$c: 1;",
    "d.png": "png",
    "/config/react_mount.js": `export default { plugins: [{ name: "theirs", setup(build) {
      build.onLoad({ filter: /svg$|scss$/, namespace: "file" }, () => ({ contents: "any query", loader: "text" }));
      build.onLoad({ filter: /png$/ }, ({ suffix }) => suffix === "?raw" ? { contents: "that query", loader: "text" } : null);
    } }] };`,
  });
  await app.build({ mode: "development" });

  expect(await shown(app)).toEqual([
    SVG,
    "let b: 1",
    "$c: 1;",
    expect.stringMatching(/^data:image\/png[;,]/),
    "any query",
    "any query",
    "that query",
  ]);
  expect(app.isCurrent()).toBe(true);
  app.write({ "_b.ts": "edited" });
  expect(app.isCurrent()).toBe(false);
});

test("compiles a stylesheet that is asked for as text or as a URL, and applies neither", async () => {
  const app = appWith(["sass"], {
    "A.tsx": showing("./a.scss?inline", "./a.scss?url"),
    "a.scss": '@use "deep/part";',
    "deep/_part.scss": ".a { top: 1px + 1px; left: url(b.png) }",
    "deep/b.png": "image",
  });
  const { manifest } = await app.build();
  const image = manifest.files.browser.find((name) => name.endsWith(".png"));
  const [text, url = ""] = await shown(app);

  expect(text).toBe(`.a{top:2px;left:url("/built/${image}")}\n`);
  expect(app.browser([url.replace("/built/", "")])).toBe(`.a{top:2px;left:url("./${image}")}\n`);
  expect(manifest.components.A.styles).toEqual([]);
});

test("leaves a query in CSS to the browser, and a glob's to us", async () => {
  const app = appWith([], {
    "A.tsx":
      'import "./a.css"; export default () => Object.values(import.meta.glob("./*.woff", { query: "?raw", import: "default", eager: true }));',
    "a.css": '.a { top: url("./a.woff?url#x") }',
    "a.woff": "font",
  });
  await app.build();

  expect(app.css()).toMatch(/digested\.woff\?url#x/);
  expect(await app.prerender()).toBe("font");
});

describe("?react", () => {
  const drawing = (svg: string) =>
    appWith([], {
      "A.tsx": 'import Icon from "./a.svg?react"; export default () => <Icon width="2" id="x" />;',
      "a.svg": svg,
    });

  test("draws what an editor has saved, with the props on the root", async () => {
    const app = drawing(`\uFEFF<?xml version="1.0"?><!-- <made> -->
      <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [ <!ENTITY ns "http://www.w3.org/2000/svg"> ]>
      <svg xmlns="&ns;" xmlns:inkscape="i" inkscape:version='1' width="9" class="a" aria-hidden="true" onload="x()">
        <metadata><rdf:RDF/></metadata><sodipodi:namedview/><title>A &amp; B&#x21;</title>
        <style><![CDATA[.a{fill:red}]]></style>
        <use xlink:href="#a" stroke-width="2" data-a-b="c>d" style="fill:url(data:a;b); stroke-linecap: round;--x:1"/>
        <text><tspan>a</tspan> <tspan>b</tspan></text>
      </svg>`);
    await app.build({ mode: "development" });

    expect(await app.prerender()).toBe(
      '<svg xmlns="http://www.w3.org/2000/svg" width="2" class="a" aria-hidden="true" id="x"><title>A &amp; B!</title>' +
        '<style>.a{fill:red}</style><use xlink:href="#a" stroke-width="2" data-a-b="c&gt;d" ' +
        'style="fill:url(data:a;b);stroke-linecap:round;--x:1"></use><text><tspan>a</tspan> <tspan>b</tspan></text></svg>',
    );
  });

  test.each([
    ["<svg>\n<g>\n</svg>", "</svg> closes nothing", 3],
    ["<svg>\n<g a=1/></svg>", "can't be read", 2],
    ["<svg>\n<g/>", "<svg> is never closed", 2],
    ["", "no element", 1],
  ])("stops the build at the fault in %j", async (svg, fault, line) => {
    expect(await drawing(svg).failure()).toMatch(new RegExp(`${fault}.* components/a.svg:${line}:`, "s"));
  });
});

test.each([
  ['import "./a.png?w=400&format=webp";', "?w=400&format=webp isn't supported. Use one of ?url"],
  ['import("./a.png?raw&tiny");', "?raw&tiny isn't supported"],
  ['import "./a.png?react";', "?react is for .svg files"],
  ['import "./a.png?worker";', "?worker is for scripts"],
  ['import "./none.png?url";', "Could not resolve"],
  ['import * as a from "./a.wasm"; a.start();', "a.wasm?init"],
])("stops the build at %s", async (line, fix) => {
  const failure = await appWith([], { "A.tsx": `\n${line}`, "a.png": "", "a.wasm": "" }).failure();

  expect(failure).toContain(fix);
  expect(failure).toContain("components/A.tsx:2:");
});

test("a script with a query that means nothing still builds, with a warning", async () => {
  const app = appWith([], { "A.tsx": showing("./_a.js?second", "./_a.js?v=1"), "_a.js": 'export default "a";' });

  expect((await app.build()).warnings).toEqual([expect.stringMatching(/\?second isn't supported.*A.tsx:1:/s)]);
  expect(await shown(app)).toEqual(["a", "a"]);
});

test("names no file after the folder that the app is in", async () => {
  const files = {
    "A.tsx": `import "./a.scss"; import "./b.module.css"; new URL("./a.svg", import.meta.url);
      ${showing("./a.svg", "./a.svg?url", "./_a.ts?worker", "./a.scss?inline")}`,
    "a.scss": ".a { top: url(a.svg) }",
    "b.module.css": ".b { top: url(a.svg) }",
    "a.svg": SVG,
    "_a.ts": "",
  };
  const [one, other] = await Promise.all([appWith(["sass"], files).build(), appWith(["sass"], files).build()]);

  expect(one.manifest.files.browser).toEqual(other.manifest.files.browser);
});

test.each([
  'import { ReactComponent as Icon } from "../art/icon.svg"; export default Icon;',
  'import {\n  ReactComponent,\n} from "../art/icon.svg"; export default ReactComponent;',
  'export { ReactComponent as default } from "../art/icon.svg";',
  'export { ReactComponent as default } from "../art/icon.svg?react";',
])("says how to get an SVG's component in the place of %j", async (source) => {
  const app = appWith([], { "A.tsx": source, "/art/icon.svg": "<svg/>" });

  expect(await app.failure()).toContain('import Icon from "../art/icon.svg?react"');
});

test("an SVG can have a ReactComponent from one of the app's plugins", async () => {
  const app = appWith([], {
    "A.tsx": 'export { ReactComponent as default } from "./icon.svg";',
    "icon.svg": "<svg/>",
    "/config/react_mount.js": `export default { plugins: [{ name: "svgr", setup(build) {
      build.onLoad({ filter: /svg$/ }, () => ({ contents: 'export const ReactComponent = () => "theirs"' }));
    } }] };`,
  });
  await app.build();

  expect(await app.prerender()).toBe("theirs");
});

test("warns of an SVG's URL that is used as a component", async () => {
  const app = appWith([], {
    "A.tsx": 'import Icon from "./icon.svg";\nexport default () => <p><Icon /></p>;',
    "B.tsx": 'import Icon from "./icon.svg?url";\nexport default () => <Icon />;',
    "C.tsx":
      'import Url from "./icon.svg"; import Icon from "./icon.svg?react"; export default () => <Icon href={Url} />;',
    "D.tsx": 'import Icon from "./icon.svg"; export const url = Icon; export default ({ Icon }) => <Icon />;',
    "icon.svg": "<svg/>",
  });
  const output = (await app.build()).warnings.join("");

  expect(output).toContain('import Icon from "./icon.svg?react"');
  expect(output.match(/\w\.tsx:\d/g)?.sort()).toEqual(["A.tsx:2", "B.tsx:2"]);
});
