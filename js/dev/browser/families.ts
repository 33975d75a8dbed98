// React Refresh takes the versions of one component for a family, and renders the newest wherever any is mounted.
import { getFamilyByType, isLikelyComponentType, register } from "react-refresh/runtime";

export type Exports = Record<string, unknown>;

/** Exports come first, so that a default export keeps its family when its function is renamed. */
export function registerComponents(id: string, exports: Exports, declared: Exports): void {
  for (const [name, value] of Object.entries(exports)) {
    // A nameless default export is named after its file, which may start with a small letter.
    if (name === "default" ? isCallable(value) : isLikelyComponentType(value)) register(value, `${id} export ${name}`);
  }
  for (const [name, value] of Object.entries(declared)) register(value, `${id} ${name}`);
}

const isCallable = (value: unknown): boolean => typeof value === "function" || isLikelyComponentType(value);

export const inOneFamily = (old: unknown, next: unknown): boolean =>
  Object.is(old, next) || (!!getFamilyByType(old) && getFamilyByType(old) === getFamilyByType(next));

/** Whether a module that imported `old` can go on as it is, now that `next` has taken its place. */
export const standsInFor = (old: Exports, next: Exports): boolean =>
  Object.entries(old).every(
    ([name, value]) => Object.is(value, next[name]) || (isLikelyComponentType(value) && inOneFamily(value, next[name])),
  );

/** Whether a module's next version is likely to stand in for it: it exports components, and at most constants too. */
export function isBoundary(exports: Exports): boolean {
  const values = Object.values(exports);
  return (
    values.some(isLikelyComponentType) &&
    values.every((value) => isLikelyComponentType(value) || Object(value) !== value)
  );
}
