// The top-level statements of code that esbuild has printed. Each starts a line, and what it holds is indented.
import { type AnyNode, type Pattern, type Program, parse } from "acorn";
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
const INERT = /^(?:(?:async )?function\b|import [^(]|export \*|var [\w$, ]+;\n$)/;
const VARIABLE = /^var ([\w$]+) = /;
const SIMPLE_TEMPLATE = /`(?:[^`\\"'/$\n]|\$\{[\w.$]*\})*`/g;
const OUTER_LINE = /^\S.*/gm;
const SECOND_DECLARATOR = /, [\w$]+(?: = |;$)|[}\]] = /;
const FUNCTIONS = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|StaticBlock)$/;

/** Whether its first words say all. Parsing takes twenty times as long, so it is kept for the few that need it. */
function isPlain(text: string): boolean {
  // A template or a comment can hold a line that looks like the start of a statement.
  if (text.includes("`") && text.replace(SIMPLE_TEMPLATE, "").includes("`")) return false;
  if (!/[;}]\n$/.test(text) || text.includes("//", text.lastIndexOf("\n", text.length - 2))) return false;
  if (/^\S.*\/\*(?!.*\*\/)|^\/\*(?!.*\*\/)/m.test(text)) return false;

  if (INERT.test(text)) return true;
  if (/\bawait\b|^(?:do|let|const|class|using)\b/.test(text)) return false;
  if (!VARIABLE.test(text)) return !/\bvar\b/.test(text);
  return !text.match(OUTER_LINE)?.some((line) => SECOND_DECLARATOR.test(line));
}

function plain(span: Span): Statement {
  const inert = INERT.test(span.text);
  const name = inert ? undefined : VARIABLE.exec(span.text)?.[1];
  const assigning = name ? `    ${span.text.slice(4)}` : span.text;
  return { ...span, inert, names: name ? [name] : [], assigning, awaits: false };
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((one) => namesIn(one.type === "Property" ? one.value : one));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

function parsed(span: Span, { body: [top] }: Program): Statement {
  const inert = !top || INERT.test(span.text.slice(top.start));
  const statement = { ...span, inert, names: [] as string[], assigning: span.text, awaits: false };

  const visit = (node: AnyNode, key: string): void => {
    if (FUNCTIONS.test(node.type)) return;
    if (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)) statement.awaits = true;
    if (
      node.type === "VariableDeclaration" &&
      (node.kind === "var" || (node === top && !node.kind.endsWith("using")))
    ) {
      statement.names.push(...node.declarations.flatMap(({ id }) => namesIn(id)));
      // A statement can't start with a brace.
      const blank = (key === "left" ? "" : "0,").padEnd(node.kind.length);
      const { assigning } = statement;
      statement.assigning = assigning.slice(0, node.start) + blank + assigning.slice(node.start + blank.length);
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
    else if (!open && isPlain(`${span.text.trimEnd()}\n`)) statements.push(plain(span));
    else {
      try {
        statements.push(parsed(span, parse(span.text, { ecmaVersion: "latest", sourceType: "module" })));
        open = undefined;
      } catch (error) {
        open = { span, error: error as Error };
      }
    }
  }
  if (open) throw open.error;
  return statements;
}
