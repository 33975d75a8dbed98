import { expect, test } from "vitest";
import { scratchApp } from "./scratch-app";

test("only the components that import Form download it", async () => {
  const app = scratchApp({
    "Named.tsx":
      'import { Form as F, type FormProps } from "react-mount-rails/react"; export default (p: FormProps) => <F {...p} />;',
    "Whole.jsx": 'import * as all from "react-mount-rails/react"; export default () => <all.Form action="/" />;',
    "Plain.jsx": 'import { use } from "react-mount-rails/react"; export default ({ value }) => use(value);',
  });
  await app.build();

  const scriptsOf = (name: string): string => {
    const files = new Set(app.list("browser").filter((file) => file.startsWith(`${name}-`) && file.endsWith(".js")));
    for (const file of files) {
      for (const [, other] of app.browser([file]).matchAll(/(?:from|import)"\.\/([^"]+)"/g)) files.add(other as string);
    }
    return app.browser([...files]);
  };
  expect(["Named", "Whole", "Plain"].map((name) => scriptsOf(name).includes("React-Mount-Form"))).toEqual([
    true,
    true,
    false,
  ]);
});
