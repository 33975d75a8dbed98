import { type BuildFailure, formatMessagesSync } from "esbuild";

/** A fault in the app, with a message written for its developer. */
export class BuildError extends Error {}

export const isBuildFailure = (error: unknown): error is BuildFailure =>
  error instanceof Error && Array.isArray((error as BuildFailure).errors);

export function describeFailure(error: unknown): string {
  if (isBuildFailure(error)) return formatMessagesSync(error.errors, { kind: "error" }).join("").trim();
  if (error instanceof BuildError) return error.message;
  return (error instanceof Error && error.stack) || String(error);
}

/** The files that a failure points at, as esbuild names them. */
export const filesToBlame = (error: unknown): string[] =>
  isBuildFailure(error) ? error.errors.flatMap(({ location }) => location?.file ?? []) : [];
