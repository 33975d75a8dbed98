import type { Plugin } from "esbuild";

/** Serves `contents` to any import of `name`, which must hold no characters special to a regular expression. */
export const virtualModule = (name: string, contents: string): Plugin => ({
  name,
  setup(build) {
    const filter = new RegExp(`^${name}$`);
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: "virtual" }));
    build.onLoad({ filter, namespace: "virtual" }, () => ({
      contents,
      resolveDir: build.initialOptions.absWorkingDir,
    }));
  },
});
