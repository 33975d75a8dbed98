import type { Plugin } from "esbuild";
import { PACKAGE_NAME, packageFile } from "../package-files";

/** Points a component's import of this package at the version of it that suits the build. */
export const ownPackage = (file: string): Plugin => ({
  name: PACKAGE_NAME,
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${PACKAGE_NAME}$`) }, () => ({ path: packageFile(file) }));
    // With no side effects, the index drops out, and a component is linked only to the exports that it uses.
    build.onResolve({ filter: new RegExp(`^${PACKAGE_NAME}/react$`) }, () => ({
      path: packageFile("react/index.ts"),
      sideEffects: false,
    }));
  },
});
