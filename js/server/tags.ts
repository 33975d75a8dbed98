import { tokensOf } from "./tokens";

const STYLE = /^<style\b|^<link\b[^>]*\srel="stylesheet"/;

/** Sorts runs of head tags into those that style the page and the rest. */
export function sortTags(runs: string[]): { head?: string[]; styles?: string[] } {
  const tags = runs.flatMap(tokensOf).filter((token) => token.startsWith("<") && token.endsWith(">"));
  if (!tags.length) return {};
  return { head: tags.filter((tag) => !STYLE.test(tag)), styles: tags.filter((tag) => STYLE.test(tag)) };
}
