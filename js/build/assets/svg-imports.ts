// Create React App gives an SVG a `ReactComponent`. esbuild lets TypeScript re-export a missing name, which may be a type.
import { OURS } from "../plugins/app-loaders";
import type { Rewrite } from "../source/pass";
import type { Script } from "../source/script";
import { dottedName, type Node } from "../source/syntax";

const SVG = /^(.*\.svg)(\?.*)?$/i;

async function check(node: Node, specifier: string, file: string, script: Script): Promise<void> {
  const { build, directory: resolveDir, path: importer } = script;
  const { namespace } = await build.resolve(specifier, { kind: "import-statement", resolveDir, importer });
  // Otherwise one of the app's plugins loads it.
  if (!Object.values(OURS).includes(namespace)) return;

  script.error(node, `An SVG has no ReactComponent. For a component, write: import Icon from "${file}?react".`);
}

export const svgImports: Rewrite = {
  trigger: /\bReactComponent\b/,
  visit(node, script, ancestors) {
    const name = node.type === "ImportSpecifier" ? node.imported : node.type === "ExportSpecifier" && node.local;
    if (!name || dottedName(name) !== "ReactComponent") return;

    const specifier = (ancestors.at(-1) as { source?: { value: string } }).source?.value ?? "";
    const file = specifier.match(SVG)?.[1];
    if (file) return check(node, specifier, file, script);
  },
};
