// The top-level statements of code that esbuild has printed. Each starts a line, and what it holds is indented.

import { Script } from "node:vm";
import type { File, Node } from "@babel/types";
import { babelParser } from "../source/libraries";
import { namesIn } from "../source/syntax";
import { cut, type Span } from "./spans";

export interface Statement extends Span {
  /** Whether it runs nothing, and so stays at the top level. */
  inert: boolean;
  /** The variables that it declares. */
  names: string[];
  /** Its text with assignments for declarations, in the same columns. */
  assigning: string;
  awaits: boolean;
}

const START = /\n(?![\s})\]]|else\b|$)/g;
const INERT = /^(?:(?:async )?function\b|import [^(]|export \*|var [\w$, ]+;\n+$)/;
const VARIABLE = /^var ([\w$]+) = /;
/** A statement that may hold declarations of the module's variables, or a comment that may come before one. */
const BLOCK = /^(?:(?:if|for|while|do|try|switch|let|const)\b|[\w$]+:|\{|\/[/*](?! @__PURE__))/;
const SECOND_DECLARATOR = /^(?:\S.*)?(?:, [\w$]+(?: = |;$)|[}\]] = )/m;
const FUNCTIONS = /Function|Method|StaticBlock/;

/** A template or a comment can hold a line that looks like the start of a statement, and `await` may be in a function. */
const isDoubtful = (text: string): boolean =>
  !/[;}]\n\s*$/.test(text) || /`|\/\/|\/\*(?!.*\*\/)|\bawait\b|^do\b/.test(text);

/** Whether it is a whole statement with no `await` of its own, which a static block forbids. */
function compiles(text: string): boolean {
  try {
    return !!new Script(`(class { static { ${text.replaceAll("import.meta", "meta")} } })`);
  } catch {
    return false;
  }
}

/** Whether its first words say all. Parsing it in JavaScript takes ten times as long as V8's check. */
function isPlain(text: string): boolean {
  if (BLOCK.test(text) && /\b(?:var|const|let)\b/.test(text)) return false;
  if (text.startsWith("var ") && !INERT.test(text)) {
    if (!VARIABLE.test(text)) return false;
    // A computed key can hold one assignment, and not a second after a comma.
    if (SECOND_DECLARATOR.test(text))
      return /;\n+$/.test(text) && compiles(`({ [${text.slice(4).trimEnd().slice(0, -1)}]: 0 })`);
  }
  return !isDoubtful(text) || compiles(text);
}

function plain(span: Span): Statement {
  const inert = INERT.test(span.text);
  const name = inert ? undefined : VARIABLE.exec(span.text)?.[1];
  const assigning = name ? `    ${span.text.slice(4)}` : span.text;
  return { text: span.text, line: span.line, inert, names: name ? [name] : [], assigning, awaits: false };
}

function parsed(span: Span, { program }: File): Statement {
  const [top] = program.body;
  const inert = !top || INERT.test(span.text.slice(top.start as number));
  const statement = { ...span, inert, names: [] as string[], assigning: span.text, awaits: false };

  const visit = (node: Node, key: string): void => {
    if (FUNCTIONS.test(node.type)) return;
    if (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)) statement.awaits = true;
    if (
      node.type === "VariableDeclaration" &&
      (node.kind === "var" || (node === top && !node.kind.endsWith("using")))
    ) {
      statement.names.push(...node.declarations.flatMap(({ id }) => namesIn(id)));
      // A statement can't start with a brace.
      const blank = (key === "left" ? "" : "0,").padEnd(node.kind.length);
      const [{ assigning }, start] = [statement, node.start as number];
      statement.assigning = assigning.slice(0, start) + blank + assigning.slice(start + blank.length);
    }
    for (const [name, value] of Object.entries(node)) {
      for (const child of Array.isArray(value) ? value : [value]) if (child?.type) visit(child, name);
    }
  };
  if (top && !inert) visit(top, "body");
  return statement;
}

export function statementsOf(code: Span): Statement[] {
  const starts = Array.from(code.text.matchAll(START), ({ index }) => index + 1);
  const statements: Statement[] = [];
  let open: { span: Span; error: Error } | undefined;

  for (const next of cut(code, starts)) {
    const span = open ? { ...open.span, text: open.span.text + next.text } : next;
    if (open?.error.message.startsWith("Unterminated") && !/`|\*\//.test(next.text)) open.span = span;
    else if (!open && isPlain(span.text)) statements.push(plain(span));
    else {
      try {
        statements.push(parsed(span, babelParser().parse(span.text, { sourceType: "module", attachComment: false })));
        open = undefined;
      } catch (error) {
        open = { span, error: error as Error };
      }
    }
  }
  if (open) throw open.error;
  return statements;
}
