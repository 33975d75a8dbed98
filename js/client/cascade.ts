// Keeps the build's stylesheets in the order of their imports, whichever island or page brought each one.
import { MARK, STYLE } from "./markup";
import { real } from "./real";
import { pageSettings } from "./settings";
import { hasRules } from "./styles";

/** Sorts a file by the depth that js/build/link/styles.ts wrote in its name. Empty for any other stylesheet. */
function rankOf({ href }: HTMLLinkElement): string {
  const [name, depth] = /[^/]*\.(\d+)-\w{8}\.digested\.css/.exec(href) ?? [];
  return depth ? depth.padStart(6) + name : "";
}

/** The links, and the entry script, which Rails writes right after them. */
const inHead = (): HTMLLinkElement[] => [
  ...real(document).head.querySelectorAll<HTMLLinkElement>(`link[${STYLE}],script[src*="/react_mount-"]`),
];

/** Puts a link in its place in the head. One that is there stays, since a link that moves has to load again. */
export function placeLink(link: HTMLLinkElement): void {
  const tags = inHead();
  const rank = rankOf(link);
  const next = tags.findIndex((tag) => !tag.href || rankOf(tag) > rank);
  const at = tags.indexOf(link);
  if (next >= 0 && (at < 0 || next < at)) tags[next]?.before(link);
  else if (at < 0) real(document).head.append(link);
}

/** A link in the body outranks all in the head. It styles its island only until its copy there has loaded. */
export function joinCascade(element: Element): void {
  const link = element as HTMLLinkElement;
  if (!real(element).matches(`link[${STYLE}]`) || !rankOf(link)) return;

  if (real(document).head.contains(link)) placeLink(link);
  else if (link.hasAttribute(MARK)) {
    let copy = inHead().find(({ href }) => href === link.href);
    if (!copy) {
      copy = link.cloneNode() as HTMLLinkElement;
      copy.nonce = pageSettings().nonce ?? "";
      placeLink(copy);
    }
    if (hasRules(copy)) link.remove();
    else copy.addEventListener("load", () => link.remove());
  }
}
