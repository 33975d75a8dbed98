import type { BuildSheet, Sheet } from "../protocol";

const packagesOf = ({ packages }: Sheet): string[] => Object.values(packages).flat();

/**
 * A module or a package that `patch` brings, though the tab has it already, whether or not it has run. `replaces` are
 * the modules that the patch is meant to run again.
 */
export function secondCopyIn(
  patch: Sheet,
  own: BuildSheet,
  earlier: Sheet[],
  replaces: Set<string>,
): string | undefined {
  const packages = new Set([...(own.partial?.packages ?? []), ...earlier.flatMap(packagesOf)]);
  const has = (id: string): boolean => [own, ...earlier].some(({ modules }) => Object.hasOwn(modules, id));
  // A name in brackets is esbuild's own, such as the patch's list of its roots.
  const modules = Object.keys(patch.modules).filter((id) => !id.startsWith("<") && !replaces.has(id));
  return modules.find(has) ?? packagesOf(patch).find((name) => packages.has(name));
}
