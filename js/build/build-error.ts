import { type BuildFailure, formatMessagesSync, type Message } from "esbuild";

/** A fault in the app, with a message written for its developer. */
export class BuildError extends Error {}

export const isBuildFailure = (error: unknown): error is BuildFailure =>
  error instanceof Error && Array.isArray((error as BuildFailure).errors);

const MARK_AS_EXTERNAL = /^You can mark the path "(.*?)" as external/;
const ALIAS = /^[@~]\//;

/** esbuild advises leaving an unresolved import in the bundle, which would only move the error to the browser. */
function withOurAdvice(message: Message): Message {
  const notes = message.notes.map((note) => {
    const path = note.text.match(MARK_AS_EXTERNAL)?.[1];
    if (path === undefined) return note;

    const alias = path.match(ALIAS)?.[0];
    const text = alias
      ? `Define the alias under compilerOptions in tsconfig.json, as in "paths": { "${alias}*": ["./app/javascript/*"] }. If it is there, check the file's name.`
      : "If it is a package, add it with your package manager: an import map's pins are not read. If it is the app's own file, use a relative path, or paths in tsconfig.json.";
    return { ...note, text };
  });
  return { ...message, notes };
}

export function describeFailure(error: unknown): string {
  if (isBuildFailure(error))
    return formatMessagesSync(error.errors.map(withOurAdvice), { kind: "error" }).join("").trim();
  if (error instanceof BuildError) return error.message;
  return (error instanceof Error && error.stack) || String(error);
}

/** The files that a failure points at, as esbuild names them. */
export const filesToBlame = (error: unknown): string[] =>
  isBuildFailure(error) ? error.errors.flatMap(({ location }) => location?.file ?? []) : [];
