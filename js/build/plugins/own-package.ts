import type { Plugin } from "esbuild";
import { PACKAGE_NAME, packageFile } from "../package-files";
import { ownExports } from "./own-exports";

/** Points a component's import of this package at the version of it that suits the build. */
export const ownPackage = (file: string): Plugin => ({
  name: PACKAGE_NAME,
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${PACKAGE_NAME}$`) }, () => ({ path: packageFile(file) }));
    ownExports.setup(build);
  },
});
