import { join } from "node:path";
import { expect, test } from "vitest";
import { cssModuleLoader } from "../../js/build/plugins/css-modules";
import { scratchApp } from "./scratch-app";

const plain = Array.from({ length: 40 }, (_, index) => [`${index}/a.module.css`, `.box { top: ${index}px }`]);
const SOURCES: Record<string, string> = {
  ...Object.fromEntries(plain),
  "base.module.css": ".base { left: 0 }",
  "b.module.css": '.box { composes: base from "./base.module.css" }',
  "c.module.css": '.box { composes: base from "./base.module.css" }',
  "d.module.css": '@import "./base.module.css"; .box { background: url(./missing.png) }',
};

test("a CSS module compiles to the same among many as alone", async () => {
  const { root } = scratchApp(SOURCES);
  const files = Object.keys(SOURCES).map((name) => join(root, "components", name));
  const together = await Promise.all(files.map(cssModuleLoader(root, new Set())));

  for (const [index, file] of files.entries()) {
    expect(together[index]).toEqual(await cssModuleLoader(root, new Set())(file));
  }
  expect(new Set(together.map(({ css }) => css.match(/\.\w+_box\b/)?.[0] ?? "base")).size).toBe(files.length);
});

test("a CSS module that can't be compiled fails alone", async () => {
  const { root } = scratchApp({ ...SOURCES, "bad.module.css": ".a { background: url(./none.module.css) }" });
  const names = ["0/a", "1/a", "bad", "gone", "2/a"];
  const load = cssModuleLoader(root, new Set());
  const results = await Promise.allSettled(names.map((name) => load(join(root, "components", `${name}.module.css`))));

  expect(names.filter((_, index) => results[index]?.status === "rejected")).toEqual(["bad", "gone"]);
});
