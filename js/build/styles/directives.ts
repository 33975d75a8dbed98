import { type Css, firstMatch } from "./css";

const AT_RULES = "apply|reference|tailwind|theme|utility|variant|custom-variant|source|plugin|config|screen";
const DIRECTIVE = new RegExp(`@(?:${AT_RULES})(?![\\w-])|(?<![\\w-])(?:theme|--spacing|--alpha|--theme)\\(`);

/** The first thing in `css` that only Tailwind understands. A browser would skip it. */
export const firstDirective = (css: Css, file: string): ReturnType<typeof firstMatch> =>
  firstMatch(DIRECTIVE, css, file);
