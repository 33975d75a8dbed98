import { expect, test, vi } from "vitest";
import { scratchApp } from "../scratch-app";

vi.setConfig({ testTimeout: 60_000 });

const COMPONENT = 'import "./a.css"; import "./a.json";\nexport default () => <p>Café</p>;';
const files = { "A.tsx": COMPONENT, "a.css": "", "a.json": "1" };
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const latin1 = (text: string) => Buffer.from(text, "latin1");

test.each([
  ["A.tsx", utf16(`\uFEFF${COMPONENT}`), "components/A.tsx is saved as UTF-16"],
  ["A.tsx", utf16(`\uFEFF${COMPONENT}`).swap16(), "components/A.tsx is saved as UTF-16"],
  ["A.tsx", utf16(COMPONENT), "components/A.tsx is saved as UTF-16"],
  ["A.tsx", latin1(COMPONENT), /components\/A.tsx is not UTF-8.*Windows-1252.*A.tsx:2:27/s],
  ["A.tsx", latin1("export default 1; // Zoé\n"), "components/A.tsx is not UTF-8"],
  ["a.css", latin1('p::after { content: "é" }'), "components/a.css is not UTF-8"],
  ["a.json", latin1('"é"'), "components/a.json is not UTF-8"],
  ["/config/react_mount.js", utf16("\uFEFFexport default {}"), "config/react_mount.js is saved as UTF-16"],
])("names %s and its encoding when it is not UTF-8 (%#)", async (name, bytes, message) => {
  expect(await scratchApp({ ...files, [name]: bytes }).failure()).toMatch(message);
});

test("builds a source with a byte-order mark, or whose stray bytes are all in comments", async () => {
  const app = scratchApp({
    "A.tsx": '\uFEFFimport "./_b"; import "./a.css"; export default () => import.meta.glob("./_b.*");',
    "_b.ts": latin1("/*! © Zoé */ export default { a: /* é */ 1 };"),
    "a.css": latin1("/* é */ p { color: red }"),
  });

  expect(await app.failure()).toBe("It built");
});
