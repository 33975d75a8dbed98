import { expect, test } from "vitest";
import { scratchApp } from "./scratch-app";

test.each([
  ["@/lib/utils", '"paths": { "@/*": ["./app/javascript/*"] }'],
  ["~/lib/utils", '"paths": { "~/*": ["./app/javascript/*"] }'],
  ["@scope/missing", "add it with your package manager"],
  ["controllers/application", "an import map's pins are not read"],
])("says how to mend an import of %s", async (path, advice) => {
  const failure = await scratchApp({ "A.tsx": `import "${path}"; export default () => null;` }).failure();

  expect(failure).toContain(`Could not resolve "${path}"`);
  expect(failure).toContain(advice);
  expect(failure).not.toContain("as external");
});
