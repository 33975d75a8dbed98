import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { buildApp } from "../../js/build/build";
import { describeFailure } from "../../js/build/build-error";
import type { Settings } from "../../js/build/settings";

const PACKAGES = join(import.meta.dirname, "../../node_modules");

/** An app in a temporary folder, with a React of its own. Paths are under components/ unless they start with "/". */
export function scratchApp(files: Record<string, string | Uint8Array>, { copyReact = false } = {}) {
  const root = mkdtempSync(join(tmpdir(), "an äpp "));
  onTestFinished(() => rmSync(root, { recursive: true }));

  const write = (more: Record<string, string | Uint8Array>) => {
    for (const [name, text] of Object.entries(more)) {
      const path = name.startsWith("/") ? join(root, name) : join(root, "components", name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  };
  write(files);
  mkdirSync(join(root, "node_modules"), { recursive: true });
  for (const name of ["react", "react-dom", "scheduler"]) {
    const paths = [join(PACKAGES, name), join(root, "node_modules", name)] as const;
    if (copyReact) cpSync(...paths, { recursive: true });
    else symlinkSync(...paths);
  }

  const settings = (changes: Partial<Settings> = {}) =>
    ({
      root,
      mode: "production",
      componentPaths: ["components"],
      browserDirectory: "browser",
      serverDirectory: "server",
      manifestPath: "manifest.json",
      ...changes,
    }) as Settings;
  const build = (changes: Partial<Settings> = {}) => buildApp(settings(changes));

  const read = (...paths: string[]) => paths.map((path) => readFileSync(join(root, path), "utf8")).join("\n");

  return {
    root,
    write,
    settings,
    build,
    read,
    browser: (names: string[]) => read(...names.map((name) => `browser/${name}`)),
    list: (folder: string) => readdirSync(join(root, folder)),
    failure: () => build().then(() => "It built", describeFailure),
  };
}
