import { COMMENT_OR_STRING, type Css, type Place, placeAt, tracer } from "./css";

const AT_RULES = "apply|reference|tailwind|theme|utility|variant|custom-variant|source|plugin|config|screen";
const DIRECTIVE = new RegExp(`@(?:${AT_RULES})(?![\\w-])|(?<![\\w-])(?:theme|--spacing|--alpha|--theme)\\(`);
const OUTSIDE_TEXT = new RegExp(`(${DIRECTIVE.source})|url\\([^"')]*\\)|${COMMENT_OR_STRING.source}`, "g");

/** The first thing in `css` that only Tailwind understands, and where it was written. A browser would skip it. */
export function firstDirective(css: Css, file: string): { name: string; place: Place } | undefined {
  if (!DIRECTIVE.test(css.text)) return;
  for (const { 1: name, index } of css.text.matchAll(OUTSIDE_TEXT)) {
    if (name) return { name: name.replace("(", "()"), place: tracer(css)(placeAt(file, css.text, index)) };
  }
}
