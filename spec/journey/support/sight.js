// What a user can see of the page, which has to be the same after any journey as after a fresh load.
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const styleOf = (element) => {
    const { color, backgroundColor, padding, overflow, pointerEvents } = getComputedStyle(element);
    return `${element.localName} ${color} ${backgroundColor} ${padding} ${overflow} ${pointerEvents}`;
  };
  const statusOf = ({ dataset }) =>
    dataset.reactLoad === "interaction" && dataset.reactStatus !== "failed" ? "ready" : dataset.reactStatus;

  return {
    title: document.title,
    heading: document.querySelector("h1")?.textContent,
    islands: all("[data-react-class]").map((island) => ({
      name: island.dataset.reactClass,
      status: statusOf(island),
      // biome-ignore lint/performance/useDomNodeTextContent: only the text that shows counts.
      text: island.innerText.replace(/\s+/g, " ").trim(),
      styles: all("p,b,i,u,s,em,input,button", island)
        .filter((element) => element.checkVisibility())
        .map(styleOf),
    })),
    page: all("html,body,main").map(styleOf),
    height: document.body.scrollHeight,
    unreachable: all("[inert],[aria-hidden=true],[role=dialog]").map((element) => element.localName),
    busy: document.documentElement.matches("[aria-busy],[data-turbo-preview]"),
  };
})();
