// React escapes ">" in attributes, and "</style" in styles.
const TAG = /<(title|style|script)\b[^>]*>.*?<\/\1>|<[^>]+>/gs;
const STYLE = /^<style\b|^<link\b[^>]*\srel="stylesheet"/;

/** Sorts a run of head tags into those that style the page and the rest. */
export function sortTags(html: string): { head?: string[]; styles?: string[] } {
  if (!html) return {};
  const tags = html.match(TAG) ?? [];
  return { head: tags.filter((tag) => !STYLE.test(tag)), styles: tags.filter((tag) => STYLE.test(tag)) };
}
