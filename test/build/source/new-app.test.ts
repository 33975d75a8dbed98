import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratchApp } from "../scratch-app";

vi.setConfig({ testTimeout: 60_000 });

const ROOT = join(import.meta.dirname, "../../..");
const template = readFileSync(join(ROOT, "lib/generators/react_mount/install/templates/tsconfig.json.tt"), "utf8");
const tsconfig = template.replace(/^.*(<% |"extends").*\n/gm, "").replace(/<%=.*%>/, '"app/javascript"');

const sources = {
  "lib/utils.ts": 'export const cn = (...names: string[]) => names.join(" ");',
  "hooks/use-mobile.ts": "export const useIsMobile = () => false;",
  "components/ui/button.tsx": `"use client";
    import { cn } from "@/lib/utils";
    export const Button = () => <button className={cn("a", "b")} />;`,
  "components/Page.tsx": `import { Button } from "@/components/ui/button";
    import { useIsMobile } from "@/hooks/use-mobile";
    export default () => (useIsMobile() ? null : <Button />);`,
  "lib/build.ts": `
    export const lazy: Promise<{ a: 1 }> = import.meta.glob<{ a: 1 }>(["./*.ts"])["./a.ts"]();
    export const eager: string = import.meta.glob<string>("./*", { eager: true, query: "?raw" })["./a"];
    export const keys: string[] = require.context(".", true, /x/, "lazy").keys();
    export const flags: boolean[] = [import.meta.env.DEV, import.meta.env.PROD, import.meta.env.SSR, !global.Map];
    export const texts: (string | undefined)[] = [import.meta.env.MODE, import.meta.env.VITE_A, process.env.PUBLIC_B];
    import.meta.hot?.accept();
    // @ts-expect-error: it is never there.
    import.meta.env.SECRET;`,
};

function newApp(config = tsconfig) {
  const files = Object.entries(sources).map(([name, text]) => [`/app/javascript/${name}`, text]);
  const app = scratchApp({ ...Object.fromEntries(files), "/tsconfig.json": config });
  symlinkSync(ROOT, join(app.root, "node_modules/react-mount-rails"));
  symlinkSync(join(ROOT, "node_modules/@types"), join(app.root, "node_modules/@types"));
  return app;
}

test("a new app builds shadcn/ui's files where they are put", async () => {
  const { manifest, warnings } = await newApp().build({ componentPaths: ["app/javascript/components"] });

  expect([Object.keys(manifest.components), warnings]).toEqual([["Page", "ui/button"], []]);
});

test.each([
  ["alone", tsconfig],
  [
    "beside Node's",
    tsconfig.replace('"types": [', '"types": ["node", ').replace('"skipLibCheck": true', '"skipLibCheck": false'),
  ],
])("a new app has types for what the build provides, %s", (_, config) => {
  const { stdout, status } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), {
    cwd: newApp(config).root,
    encoding: "utf8",
  });

  expect([stdout, status]).toEqual(["", 0]);
});
