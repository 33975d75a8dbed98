import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { ASSET_LOADERS } from "../../../js/build/assets/loaders";
import { appWith } from "./app";

const STRINGS = [
  ...Object.keys(ASSET_LOADERS).map((extension) => `./a${extension}`),
  ...["./A.PNG", "./a.txt", "./a.md?raw", "./a.svg?url", "./a.module.scss?inline", "./a.ts?worker&url"],
];

test("react-mount-rails/assets has a type for each kind of import", async () => {
  const options = {
    module: "preserve",
    jsx: "react-jsx",
    strict: true,
    noEmit: true,
    types: ["react-mount-rails/assets"],
  };
  const app = appWith(["react-mount-rails:..", "@types/react"], {
    "/tsconfig.json": JSON.stringify({ compilerOptions: options, include: ["components"] }),
    "A.tsx": `${STRINGS.map((path, index) => `import x${index} from "${path}"; x${index} satisfies string;`).join("\n")}
      import "./a.scss"; import "./a.sass";
      import styles from "./a.module.scss"; styles.box satisfies string;
      import Icon from "./a.svg?react"; <Icon width={1} ref={(svg) => void svg?.viewBox} />;
      // @ts-expect-error
      <Icon nonsense />;
      import Started from "./a?worker"; new Started({ name: "a" }) satisfies Worker;
      import Shared from "./a?sharedworker"; new Shared().port;
      import init from "./a.wasm?init"; (await init({})).exports;`,
  });
  const tsc = join(import.meta.dirname, "../../../node_modules/.bin/tsc");

  expect((await promisify(execFile)(tsc, { cwd: app.root }).catch((error) => error)).stdout).toBe("");
});
