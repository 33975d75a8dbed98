import { mkdirSync, symlinkSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { version } from "react";
import { describe, expect, test, vi } from "vitest";
import { scratchApp } from "../scratch-app";

vi.setConfig({ testTimeout: 60_000 });

const PACKAGES = join(import.meta.dirname, "../../../node_modules");
const COMPONENT = `import { useState } from "react";
const pages = import.meta.glob("./_*.ts");
export default function A({ name }: { name: string }) {
  const [count] = useState<number>(0);
  return <p title={name}>{count}{Object.keys(pages)}{theMarker}</p>;
}`;

function appWith(setting: unknown, source = COMPONENT) {
  const config = `export default ${JSON.stringify({ reactCompiler: setting })}`;
  const app = scratchApp({ "A.tsx": source, "/config/react_mount.js": config });
  mkdirSync(join(app.root, "node_modules/@babel"));
  for (const name of ["@babel/core", "babel-plugin-react-compiler"]) {
    symlinkSync(join(PACKAGES, name), join(app.root, "node_modules", name));
  }
  return app;
}

async function built(app: ReturnType<typeof appWith>): Promise<{ code: string; map: SourceMap }> {
  const { scripts } = (await app.build()).manifest.components.A;
  const script = scripts.find((name) => app.browser([name]).includes("theMarker"));
  return { code: app.browser([script]), map: new SourceMap(JSON.parse(app.browser([`${script}.map`]))) };
}

test("says which packages reactCompiler needs", async () => {
  const failure = await scratchApp({ "/config/react_mount.js": "export default { reactCompiler: true }" }).failure();

  expect(failure).toContain("needs @babel/core and babel-plugin-react-compiler");
  expect(failure.includes("react-compiler-runtime")).toBe(version.startsWith("18."));
});

describe.runIf(version.startsWith("19."))("reactCompiler", () => {
  test("memoizes a component, whose source map still leads to its source", async () => {
    const { code, map } = await built(appWith(true));
    const before = code.slice(0, code.indexOf("theMarker")).split("\n");

    expect(code).toContain("react.memo_cache_sentinel");
    expect(map.findEntry(before.length - 1, before.at(-1).length)).toMatchObject({
      originalSource: "../components/A.tsx",
      originalLine: 4,
    });
  });

  test("takes the compiler's options", async () => {
    expect((await built(appWith({ compilationMode: "annotation" }))).code).not.toContain("memo_cache_sentinel");
  });

  test.each(['import "./gone";', "const = 1;"])("leaves %s to be reported at its line", async (fault) => {
    expect(await appWith(true, `${COMPONENT}\n${fault}`).failure()).toContain("components/A.tsx:7:");
  });
});
