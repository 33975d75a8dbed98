import { expect, test, vi } from "vitest";
import { appWith } from "./both-sides";

vi.setConfig({ testTimeout: 60_000 });

test("a folder's index builds beside the file that it passes on, when the two import each other", async () => {
  const app = appWith('import { Foo } from "./Foo"; const value = Foo();', {
    "Foo/index.ts": 'export { Foo } from "./Foo";',
    "Foo/Foo.tsx": 'import { word } from "../_barrel"; export const Foo = () => word;',
    "_barrel.ts": 'export { Foo } from "./Foo"; export const word = "hi";',
  });

  expect(await app.onServer()).toBe("hi");
});

test.each([
  ["./logo", '{ resolveExtensions: [".tsx", ".svg"] }'],
  ["logo", '{ alias: { logo: "./components/logo.svg" } }'],
])("an image that is imported as %s has the URL that its whole name gives", async (path, options) => {
  const app = appWith(`import a from "${path}"; import b from "./logo.svg"; const value = [a, b];`, {
    "logo.svg": "<svg/>",
    "/config/react_mount.js": `export default ${options}`,
  });
  const [short, whole] = (await app.onServer()) as string[];

  expect(short).toBe(whole);
});
