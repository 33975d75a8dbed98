import { resolve } from "node:path";
import type { Plugin } from "esbuild";
import { importAdvice } from "../import-advice";

const UNRESOLVED = /^Could not resolve "(.*?)"$/;
/** Each would only move the error to the browser, or names an option that the app may not set. */
const ESBUILDS_ADVICE = /^You can mark the path|is built into node/;

/** Puts our advice in the place of esbuild's. */
export const unresolvedImports: Plugin = {
  name: "unresolved-imports",
  setup(build) {
    const root = build.initialOptions.absWorkingDir as string;
    build.onEnd(({ errors }) => {
      for (const error of errors) {
        const path = error.text.match(UNRESOLVED)?.[1];
        const text = path && error.location && importAdvice(root, resolve(root, error.location.file), path);
        const others = error.notes.filter((note) => !ESBUILDS_ADVICE.test(note.text));
        if (text) error.notes = [...others, { text, location: null }];
      }
    });
  },
};
