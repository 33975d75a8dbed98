// What the browser parses from a page: the nodes in its <main>, and the tags that React lifts out, wherever they are.
(html, ignoreComments) => {
  const page = new DOMParser().parseFromString(html, "text/html");
  const added = /^(data-react-style|react-mount|nonce|vt-.*)$/;
  const describe = (node) => {
    if (!(node instanceof Element)) return [node.nodeName, node.data];
    const attributes = [...node.attributes].filter(({ name }) => node.matches("slot") || !added.test(name));
    return [
      node.localName,
      attributes.map(({ name, value }) => `${name}=${value}`).sort(),
      [...node.childNodes].map(describe),
    ];
  };

  const ours = "meta[name^=react-mount], [src*='.digested.js'], link[href*='.digested.']:not([as=image])";
  for (const tag of page.querySelectorAll(ours)) tag.remove();
  const lifted = [...page.querySelectorAll("head > *, main > style[data-react-style]")];
  for (const tag of lifted) tag.remove();

  const comments = page.createNodeIterator(page.body, NodeFilter.SHOW_COMMENT);
  while (ignoreComments && comments.nextNode()) comments.referenceNode.remove();
  page.body.normalize();
  for (const name of page.querySelector("main").getAttributeNames()) page.querySelector("main").removeAttribute(name);
  return JSON.stringify([[...new Set(lifted.map((tag) => JSON.stringify(describe(tag))))].sort(), describe(page.body)]);
};
