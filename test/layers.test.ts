import { readdirSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";

const MAY_IMPORT: Record<string, string[]> = {
  client: [],
  server: ["client"],
  react: ["client"],
  build: ["client", "server"],
  dev: ["build", "client"],
  preact: ["client", "server"],
  bundlers: ["build", "client", "server"],
  compat: ["build", "client", "server"],
  bin: ["build", "dev"],
};

const layerOf = (path: string): string => path.split("/")[1] as string;

test("each folder of js/ imports only from the folders below it", async () => {
  const entryPoints = readdirSync("js", { recursive: true, encoding: "utf8" })
    .filter((path) => /(?<!\.d)\.ts$/.test(path))
    .map((path) => `js/${path}`);
  const { metafile } = await build({
    entryPoints,
    outdir: "unused",
    bundle: true,
    splitting: true,
    format: "esm",
    packages: "external",
    write: false,
    metafile: true,
    logLevel: "silent",
  });

  const crossings = Object.entries(metafile.inputs).flatMap(([from, { imports }]) =>
    imports
      .filter(({ external, path }) => !external && layerOf(path) !== layerOf(from))
      .map(({ path }) => [from, path]),
  );

  expect(new Set(entryPoints.map(layerOf))).toEqual(new Set(Object.keys(MAY_IMPORT)));
  expect(crossings).not.toHaveLength(0);
  expect(crossings.filter(([from = "", to = ""]) => !MAY_IMPORT[layerOf(from)]?.includes(layerOf(to)))).toEqual([]);
});
