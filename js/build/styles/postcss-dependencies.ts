import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Message } from "postcss";
import { posixRelative } from "../paths";

/** Tailwind scans whatever git doesn't ignore. The build and Rails write to these, so a build would never be current. */
const WRITTEN = /^(tmp|log|storage|public\/assets)(\/|$)|(^|\/)(node_modules|\.git)(\/|$)/;

/** Errs on the side of more files: of the glob, only its depth and its extensions count. */
function* matching(root: string, folder: string, glob: string): Generator<string> {
  if (WRITTEN.test(posixRelative(root, folder))) return;
  yield folder;
  const extensions = glob.match(/\.\{?([\w,]+)\}?$/)?.[1]?.split(",") ?? [];
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) {
        if (!extensions.length || extensions.some((extension) => path.endsWith(`.${extension}`))) yield path;
      } else if (/\/|\*\*/.test(glob)) yield* matching(root, path, glob);
    }
  } catch {
    // The folder's own stamp tells when it is made.
  }
}

/** The files and folders that PostCSS plugins say they have read. */
export const dependenciesIn = (root: string, messages: Message[]): string[] =>
  messages.flatMap(({ type, file, dir, glob = "**/*" }) => {
    if (type === "dir-dependency") return [...matching(root, resolve(root, dir), glob)];
    return type === "dependency" && !WRITTEN.test(posixRelative(root, resolve(root, file))) ? resolve(root, file) : [];
  });
