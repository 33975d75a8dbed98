import { real } from "../real";
import { identity } from "../sheets/identity";
import type { Swapper } from "./swaps";

const isStylesheet = (tag: Element): tag is HTMLLinkElement => tag.matches("style,link[rel~=stylesheet]");

const scriptsIn = (head: Element): string[] =>
  [...head.querySelectorAll("script")].map(({ src }) => src).filter(Boolean);

/**
 * For an error page, Turbo replaces the whole head. React, bundlers and CSS-in-JS libraries add a stylesheet only once,
 * and hold on to it and to the head. Moving it would drop the rules that they gave it through the CSSOM. So the head
 * stays, with its stylesheets as on any other visit, and the rest of it is replaced.
 */
export function keepHead(): Swapper {
  let muted: StyleSheet[] = [];
  const unmute = (): void => {
    for (const sheet of muted) sheet.disabled = false;
    muted = [];
  };
  for (const library of ["turbo", "turbolinks"]) addEventListener(`${library}:before-render`, unmute);

  let appScripts: string[] = [];
  return (next) => {
    const { head } = real(document);
    const kept = [...head.children].filter(isStylesheet);
    appScripts = [...new Set([...appScripts, ...scriptsIn(head)])];
    const inLayout = scriptsIn(next).some((src) => appScripts.includes(src));

    for (const node of [...head.childNodes]) if (!kept.includes(node as HTMLLinkElement)) node.remove();
    const wanted = new Set<Element>();
    // A kept stylesheet can't move, so the new tags go around it.
    let previous: Element | undefined;
    for (const tag of [...next.children]) {
      const twin = isStylesheet(tag) && kept.find((other) => !wanted.has(other) && identity(other) === identity(tag));
      if (!twin && previous) previous.after(tag);
      else if (!twin) head.prepend(tag);
      previous = twin || tag;
      wanted.add(previous);
    }

    for (const tag of kept.filter((other) => !wanted.has(other))) {
      // A tracked tag that the next page lacks would make Turbo reload.
      if (tag.matches("[data-turbo-track],[data-turbolinks-track]")) tag.remove();
      // A page such as public/404.html is not written for the app's styles.
      else if (!inLayout && tag.sheet && !tag.sheet.disabled) muted.push(Object.assign(tag.sheet, { disabled: true }));
    }
  };
}
