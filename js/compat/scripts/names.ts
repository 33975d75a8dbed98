import { readFileSync } from "node:fs";
import { defaultNameOf, MODULE_STATEMENT, withoutJsx } from "./script";

/** The globals that a file has to do with. Of those that it defines, only capitalized names and hooks count. */
export interface Names {
  defined: string[];
  used: string[];
}

const DEFINITION =
  /(?:^(?:export )?(?:var|let|const|class|(?:async )?function\*?) |^this\.|^@|^|\b(?:window|self|globalThis)\.)((?:use)?\p{Lu}[\w$]*)(?= = |;|\(.*\{$| \{| extends )/gmu;
const TEXT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm;
/** Not a property, unless of `window`, and not a key. */
const USE = /(?:(?<![\w$.])|(?<=\bwindow\.|\.\.\.))[\p{L}_$][\w$]*(?![\w$:])/gu;

export async function namesIn(path: string): Promise<Names> {
  const source = readFileSync(path, "utf8");
  // Sprockets reports a syntax error, and compiles other languages. Their source is near enough.
  const code = await withoutJsx(source, path).catch(() => source);
  const bare = code.replace(TEXT, '""');
  const isModule = MODULE_STATEMENT.test(bare);

  const definitions = [...bare.matchAll(DEFINITION)].filter(([text]) => !isModule || /^export |\./.test(text));
  const defined = new Set(definitions.map(([, name]) => name as string));
  if (isModule && /^export default | as default\b/m.test(bare)) defined.add(defaultNameOf(code, path));
  return { defined: [...defined], used: [...new Set(bare.match(USE))].filter((name) => !defined.has(name)) };
}
