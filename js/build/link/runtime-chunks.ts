import { readFileSync } from "node:fs";
import { type BuildOptions, transform } from "esbuild";
import { packageFile } from "../package-files";
import type { Binding, Chunk } from "./chunks";
import { hashOf } from "./outputs";

/** The files of runtime/, as chunks. */
export type Runtime = Record<"linker" | "waiting", Chunk>;

async function chunkOf(
  { target, supported, outExtension }: BuildOptions,
  name: string,
  imports: Binding[],
): Promise<Chunk> {
  const source = readFileSync(packageFile(`build/link/runtime/${name}.ts`), "utf8");
  const { code } = await transform(source, { loader: "ts", target, supported });
  const exports = Array.from(code.matchAll(/^export function (\$\w+)/gm), ([, exported = ""]) => exported);
  const id = hashOf("runtime", name);
  const file = `chunk-${id}.digested${outExtension?.[".js"] ?? ".js"}`;
  return {
    id,
    file,
    name: file,
    output: { bytes: code.length, inputs: {}, imports: [], exports },
    users: new Set(),
    needs: new Set(),
    imports: new Map(imports.map((binding) => [binding.name, binding])),
    exports: new Map(exports.map((exported) => [exported, exported])),
    pieces: new Map([["", [{ text: code.replace(/^export |^import .*/gm, "") }]]]),
    tail: { text: "" },
  };
}

export async function runtimeChunks(options: BuildOptions): Promise<Runtime> {
  const linker = await chunkOf(options, "modules", []);
  return { linker, waiting: await chunkOf(options, "waiting", [{ from: linker, name: "$once" }]) };
}
