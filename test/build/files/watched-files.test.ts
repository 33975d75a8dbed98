import { expect, test } from "vitest";
import { appWith } from "./app";

test.each(["data/loaded.txt", "data/resolved.txt", "folder/old.txt", "folder/new.txt", "missing/new.txt"])(
  "a build is out of date once %s, which a plugin watches, is written",
  async (path) => {
    const app = appWith([], {
      "A.tsx": 'export { default } from "made";',
      "/data/loaded.txt": "",
      "/data/resolved.txt": "",
      "/data/other.txt": "",
      "/folder/old.txt": "",
      "/config/react_mount.js": `export default { plugins: [{ name: "made", setup(build) {
        build.onResolve({ filter: /^made$/ }, () => ({ path: "made", namespace: "made", watchFiles: ["data/resolved.txt"] }));
        build.onLoad({ filter: /./, namespace: "made" }, () => ({
          contents: "export default () => 1",
          watchFiles: [build.initialOptions.absWorkingDir + "/data/loaded.txt"],
          watchDirs: ["folder", "missing"],
        }));
      } }] };`,
    });
    await app.build({ mode: "development" });
    app.write({ "/data/other.txt": "edited" });
    expect(app.isCurrent()).toBe(true);

    app.write({ [`/${path}`]: "edited" });
    expect(app.isCurrent()).toBe(false);
  },
);
