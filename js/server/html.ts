import { Writable } from "node:stream";
import { createElement, type ReactElement } from "react";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { inlineSegments } from "./segments";

export interface Markup {
  /** The tags that React lifted out of the component for the document's head. */
  hoisted: string;
  html: string;
}

// React puts hoisted tags first. This element shows where they end.
const WRAPPER = "react-mount-root";
const OPEN = `<${WRAPPER}>`;
const CLOSE = `</${WRAPPER}>`;
const UNFINISHED_SUSPENSE = "<!--$!-->";

function unwrap(output: string): Markup {
  const start = output.indexOf(OPEN);
  const end = output.lastIndexOf(CLOSE);
  const html = inlineSegments(output.slice(start + OPEN.length, end), output.slice(end + CLOSE.length));
  return { hoisted: output.slice(0, start), html };
}

/** The fast way. Gives nothing for a tree that suspends or throws. */
export function renderAtOnce(tree: ReactElement, identifierPrefix: string): Markup | undefined {
  try {
    const output = renderToString(createElement(WRAPPER, null, tree), { identifierPrefix });
    return output.includes(UNFINISHED_SUSPENSE) ? undefined : unwrap(output);
  } catch {
    // Only the stream can tell a component that suspended from one that failed.
    return undefined;
  }
}

/** Waits for everything that suspends. Any error fails the render, also one that a Suspense boundary would hide. */
export function renderWhenReady(tree: ReactElement, identifierPrefix: string, timeoutMs: number): Promise<Markup> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    const sink = new Writable({
      write(chunk, _encoding, next) {
        chunks.push(chunk);
        next();
      },
      // React 18 pads a chunk with NUL where a character doesn't fit.
      final: () => resolve(unwrap(Buffer.concat(chunks).toString().replaceAll("\0", ""))),
    });

    const timer = setTimeout(() => stream.abort(new DOMException("still suspended", "TimeoutError")), timeoutMs);
    const stream = renderToPipeableStream(createElement(WRAPPER, null, tree), {
      identifierPrefix,
      // React would send a large boundary hidden, with a script to show it.
      progressiveChunkSize: Number.POSITIVE_INFINITY,
      onAllReady() {
        clearTimeout(timer);
        stream.pipe(sink);
      },
      onError: reject,
      onShellError(error) {
        clearTimeout(timer);
        reject(error);
      },
    });
  });
}
