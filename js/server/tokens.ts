const ATTRIBUTES = `(?:[^>"]|"[^"]*")*`;
// React leaves "<" as it is in these elements' text, so each is one token and what it holds is never read as markup.
const WITH_TEXT = `<(script|style|title)(?=[\\s>])${ATTRIBUTES}(?<!/)>.*?</\\1\\s*>`;
const TOKEN = new RegExp(`<!--.*?-->|${WITH_TEXT}|</?[a-z]${ATTRIBUTES}>|[^<]+|<`, "gis");

/** Cuts HTML into comments, tags, text, and whole scripts, styles and titles. Joined, they are the HTML again. */
export const tokensOf = (html: string): string[] => html.match(TOKEN) ?? [];
