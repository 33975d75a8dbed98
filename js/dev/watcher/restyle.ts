import { basename, resolve } from "node:path";
import { build, type Metafile, type OutputFile } from "esbuild";
import type { Options } from "../../build/options";
import { isOnDisk } from "../../build/paths";
import { virtualModule } from "../../build/plugins/virtual-module";
import { isScript } from "./sheet";

/** A stylesheet that more entries share is no quicker to build by itself. */
const MAX_ENTRIES = 30;

export interface Restyled {
  /** The new stylesheet of each entry. */
  styles: Record<string, string>;
  files: OutputFile[];
}

/** Each entry whose stylesheet holds `id`, with the CSS files that its scripts import, in order. */
function entriesWith(id: string, { inputs, outputs }: Metafile): [string, string[]][] {
  const scripts = Object.entries(inputs).filter(([path]) => isScript(path));
  const imported = new Set(scripts.flatMap(([, { imports }]) => imports.map(({ path }) => path)));

  return Object.values(outputs).flatMap(({ entryPoint, cssBundle = "" }): [string, string[]][] => {
    const parts = Object.keys(outputs[cssBundle]?.inputs ?? {});
    const affected = entryPoint && (parts.includes(id) || parts.includes(`css-module:${id}`));
    return affected ? [[entryPoint, parts.filter((part) => imported.has(part))]] : [];
  });
}

/** Builds again only the stylesheets that the edited file `id` is in, going by the `last` full build. */
export async function restyle(options: Options, last: Metafile, id: string): Promise<Restyled | undefined> {
  const entries = entriesWith(id, last);
  if (!entries.length || entries.length > MAX_ENTRIES) return;

  const root = options.absWorkingDir as string;
  const importOf = (part: string): string => `import ${JSON.stringify(isOnDisk(part) ? resolve(root, part) : part)};`;
  const sources = entries.map(([, parts], index) => virtualModule(`styles-${index}`, parts.map(importOf).join("\n")));
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: sources.map(({ name }) => name),
    splitting: false,
    plugins: [...sources, ...(options.plugins ?? [])],
  });

  const outputs = Object.values(metafile.outputs);
  const styles = entries.map(([entry], index) => {
    const sheet = outputs.find(({ entryPoint }) => entryPoint === `virtual:styles-${index}`)?.cssBundle;
    return [entry, basename(sheet as string)];
  });
  return { styles: Object.fromEntries(styles), files: outputFiles.filter(({ path }) => !/\.js(\.map)?$/.test(path)) };
}
