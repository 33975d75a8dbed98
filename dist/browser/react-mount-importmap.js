// Compiled from js/ by bin/dist.

// js/client/real.ts
var real = (node) => node instanceof HTMLFormElement || node instanceof Document ? new Proxy(node, {
  get(_, key) {
    const value = Reflect.get(Object.getPrototypeOf(node), key, node);
    return typeof value === "function" ? value.bind(node) : value;
  }
}) : node;

// js/bundlers/importmap.ts
function pinnedUnder(prefix) {
  const folder = `${prefix.replace(/\/$/, "")}/`;
  const pins = [...real(document).querySelectorAll("script[type=importmap]")].flatMap((script) => Object.keys(JSON.parse(script.textContent ?? "").imports ?? {})).filter((pin) => pin.startsWith(folder));
  if (!pins.length) {
    console.warn(`react_mount: nothing is pinned under "${prefix}". Check pin_all_from in config/importmap.rb`);
  }
  const files = pins.map((pin) => ({ [`./components/${pin.slice(folder.length)}.js`]: () => import(pin) }));
  return Object.assign({}, ...files);
}
export {
  pinnedUnder
};
