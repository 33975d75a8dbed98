const PENDING = "<!--$?-->";

/** The index of the mark that ends the boundary at `start`, past any boundaries in its fallback. */
function endOfBoundary(html: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of html.slice(start).matchAll(/<!--(\/\$|\$[?!]?)-->/g)) {
    depth += mark.includes("/") ? -1 : 1;
    if (depth === 0) return start + index;
  }
  return html.length;
}

/** A segment is in one hidden element, or two for part of a table, and the script that would show it comes next. */
function contentOf(segment: string, tail: string): string {
  const attribute = ` id="${segment}">`;
  const start = tail.indexOf(attribute);
  const script = tail.lastIndexOf("<script", tail.indexOf(`,"${segment}"`));
  const wrapped = tail.slice(start + attribute.length, script);
  const inner = wrapped.slice(0, wrapped.lastIndexOf("</"));
  return tail.endsWith("<table hidden>", tail.lastIndexOf("<", start))
    ? inner.slice(0, inner.lastIndexOf("</"))
    : inner;
}

/**
 * React's stream sends even a finished Suspense boundary as its fallback when it holds an image in a view transition.
 * The content follows in `tail`, with a script to swap it in. This makes the swap, so that no script is needed.
 */
export function inlineSegments(html: string, tail: string): string {
  if (!tail) return html;

  for (let start = html.indexOf(PENDING); start >= 0; start = html.indexOf(PENDING, start + 1)) {
    const [, prefix, number] = html.slice(start + PENDING.length).match(/^<template id="([^"]*)B:(\w+)"/) ?? [];
    const segment = `${prefix}S:${number}`;
    if (!tail.includes(`,"${segment}"`)) continue;
    html = `${html.slice(0, start)}<!--$-->${contentOf(segment, tail)}${html.slice(endOfBoundary(html, start))}`;
  }
  return html;
}
