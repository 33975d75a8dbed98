export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
}

export class XmlError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

const VALUE = `"[^"]*"|'[^']*'`;
const TOKEN = new RegExp(
  [
    "<!--[^]*?-->|<\\?[^]*?\\?>|<!DOCTYPE[^>[]*(?:\\[(?<declared>[^]*?)\\]\\s*)?>",
    "<!\\[CDATA\\[(?<data>[^]*?)\\]\\]>",
    "</(?<close>[^\\s>]+)\\s*>",
    `<(?<open>[^\\s/>!?]+)(?<attributes>(?:\\s*[^\\s=/>]+\\s*=\\s*(?:${VALUE}))*)\\s*(?<empty>/)?>`,
    "(?<text>[^<]+)",
  ].join("|"),
  "y",
);
const ATTRIBUTE = new RegExp(`([^\\s=]+)\\s*=\\s*(${VALUE})`, "g");
const ENTITY = new RegExp(`<!ENTITY\\s+(\\S+)\\s+(${VALUE})`, "g");

const pairsIn = (text: string, pattern: RegExp): [string, string][] =>
  [...text.matchAll(pattern)].map(([, name = "", quoted = ""]) => [name, quoted.slice(1, -1)]);

/** The root element of a document. Throws an XmlError if that isn't well formed. */
export function parseXml(source: string): XmlElement {
  const entities = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" }));
  const decode = (text: string): string =>
    text.replace(/&(?:#(\d+|x[\da-f]+)|([\w.-]+));/gi, (all, code?: string, name = "") =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (entities.get(name) ?? all),
    );
  const document: XmlElement = { name: "", attributes: {}, children: [] };
  const open = [document];

  for (let offset = 0; offset < source.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(source)?.groups;
    const parent = open.at(-1) as XmlElement;
    if (!token) throw new XmlError("this tag can't be read", offset);

    for (const [name, value] of pairsIn(token.declared ?? "", ENTITY)) entities.set(name, value);
    if (token.data) parent.children.push(token.data);
    if (token.text) parent.children.push(decode(token.text));
    if (token.close && open.pop()?.name !== token.close) throw new XmlError(`</${token.close}> closes nothing`, offset);
    if (!token.open) continue;

    const attributes = pairsIn(token.attributes ?? "", ATTRIBUTE).map(([name, value]) => [name, decode(value)]);
    const element = { name: token.open, attributes: Object.fromEntries(attributes), children: [] };
    parent.children.push(element);
    if (!token.empty) open.push(element);
  }

  const root = document.children.find((child) => typeof child !== "string");
  if (open.length > 1) throw new XmlError(`<${open.at(-1)?.name}> is never closed`, source.trimEnd().length);
  if (!root) throw new XmlError("it has no element", 0);
  return root;
}
