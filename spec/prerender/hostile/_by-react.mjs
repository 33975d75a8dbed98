// Renders Hostile.jsx with React alone, for each case on the standard input.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { createElement } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
// React 18's stream for Node pads its chunks, and this one doesn't.
import { renderToReadableStream } from "react-dom/server.browser";

const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL("Hostile.jsx", import.meta.url))],
  bundle: true,
  write: false,
  format: "cjs",
  jsx: "automatic",
  packages: "external",
  loader: { ".svg": "text", ".css": "empty" },
});
const { logo, cases } = JSON.parse(readFileSync(0, "utf8"));
const module = {};
const code = outputFiles[0].text.replace(/var dot_default = .*/, `var dot_default = ${JSON.stringify(logo)};`);
new Function("require", "module", code)(createRequire(import.meta.url), module);

function slot(name, text, hydrates) {
  const block = createElement("b", null, text);
  const ours = createElement("slot", { "data-react-slot": name, "react-mount": "" }, block);
  return hydrates ? createElement("slot", null, ours) : block;
}

async function render({ props, blocks, prefix }) {
  const slots = Object.entries(blocks).map(([name, text]) => [name, slot(name, text, !!prefix)]);
  // React streams a view transition with a script to put it in place. With nothing to wait for, it is in place.
  const suspend = props.suspend && !props.transition;
  const tree = createElement(
    "main",
    null,
    createElement(module.exports.default, { ...props, suspend, ...Object.fromEntries(slots) }),
  );
  const options = { identifierPrefix: prefix ?? "", progressiveChunkSize: Number.POSITIVE_INFINITY };
  if (!suspend) return (prefix ? renderToString : renderToStaticMarkup)(tree, options);

  const stream = await renderToReadableStream(tree, options);
  await stream.allReady;
  return new Response(stream).text();
}

const pages = [];
for (const one of cases) pages.push(await render(one));
process.stdout.write(JSON.stringify(pages), () => process.exit());
