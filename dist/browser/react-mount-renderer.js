// Compiled from js/ by bin/dist.
var __defProp = Object.defineProperty;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};

// js/client/real.ts
var real, realGlobal;
var init_real = __esm({
  "js/client/real.ts"() {
    "use strict";
    real = (node) => node instanceof HTMLFormElement || node instanceof Document ? new Proxy(node, {
      get(_, key) {
        const value = Reflect.get(Object.getPrototypeOf(node), key, node);
        return typeof value === "function" ? value.bind(node) : value;
      }
    }) : node;
    realGlobal = (name) => Object.hasOwn(globalThis, name) ? Reflect.get(globalThis, name) : void 0;
  }
});

// js/client/settings.ts
function pageSettings() {
  const page = window;
  page[SETTINGS] ??= {};
  const settings = page[SETTINGS];
  const tag = settingsTag();
  settings.marksOnly ||= tag?.content === "marked";
  settings.nonce ??= tag?.nonce;
  return settings;
}
var SETTINGS, settingsTag;
var init_settings = __esm({
  "js/client/settings.ts"() {
    "use strict";
    init_real();
    SETTINGS = /* @__PURE__ */ Symbol.for("react-mount-rails/settings");
    settingsTag = () => real(document).querySelector("meta[name=react-mount][react-mount]");
  }
});

// js/client/markup.ts
function parseProps(text) {
  const props = JSON.parse(text.trim() || "null") ?? {};
  if (typeof props !== "object" || Array.isArray(props)) throw new TypeError("not an object");
  return props;
}
function movePropsToAttribute(element) {
  const text = !real(element).matches(`[${PROPS}],[${OTHER_PROPS}]`) && propsTextOf(element);
  if (text) real(element).setAttribute(PROPS, text);
}
var NAME, PROPS, HYDRATE, ID_PREFIX, STATUS, SLOT, IGNORE, MARK, SEALED, STYLE, OTHER_NAME, OTHER_PROPS, ISLAND, attributeOf, isMarked, isTrusted, writtenNameOf, nameOf, propsTextOf;
var init_markup = __esm({
  "js/client/markup.ts"() {
    "use strict";
    init_real();
    init_settings();
    NAME = "data-react-class";
    PROPS = "data-react-props";
    HYDRATE = "data-hydrate";
    ID_PREFIX = "data-react-id-prefix";
    STATUS = "data-react-status";
    SLOT = "data-react-slot";
    IGNORE = "data-react-ignore";
    MARK = "react-mount";
    SEALED = "data-react-sealed";
    STYLE = "data-react-style";
    OTHER_NAME = "data-react-component";
    OTHER_PROPS = "data-props";
    ISLAND = `[${NAME}],[${OTHER_NAME}],[${STATUS}]`;
    attributeOf = (element, name) => real(element).getAttribute(name);
    isMarked = (element) => attributeOf(element, MARK) !== null;
    isTrusted = (element) => (isMarked(element) || !pageSettings().marksOnly) && !real(element).closest(`[${IGNORE}]`);
    writtenNameOf = (element) => attributeOf(element, NAME) ?? attributeOf(element, OTHER_NAME);
    nameOf = (element) => isTrusted(element) ? writtenNameOf(element) : null;
    propsTextOf = (element) => attributeOf(element, PROPS) ?? attributeOf(element, OTHER_PROPS) ?? real(element).querySelector(`:scope:not([${ID_PREFIX}],[${SEALED}])>script[type='application/json']`)?.textContent ?? "";
  }
});

// js/client/react/portals.ts
function portalElements(root) {
  const elements = [];
  const walk = (first, topOfPortal) => {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      const element = fiber.stateNode instanceof Element && fiber.stateNode;
      if (topOfPortal && element) elements.push(element);
      walk(fiber.child, fiber.tag === PORTAL_TAG || topOfPortal && !element);
    }
  };
  walk(root?._internalRoot?.current, false);
  return elements;
}
var PORTAL_TAG;
var init_portals = __esm({
  "js/client/react/portals.ts"() {
    "use strict";
    PORTAL_TAG = 4;
  }
});

// js/client/turbo/snapshots.ts
function handleSnapshots(roots2) {
  const mark = () => {
    for (const [element, root] of roots2) {
      const id = `${Math.random()}`;
      root.cached = true;
      for (const portal of portalElements(root.react)) {
        real(portal).setAttribute(PORTAL, id);
        real(element).setAttribute(PORTAL_OWNER, id);
      }
    }
  };
  for (const library of ["turbo", "turbolinks"]) real(document).addEventListener(`${library}:before-cache`, mark);
}
function takeCachedPortals(island) {
  const id = real(island).getAttribute(PORTAL_OWNER);
  if (!id) return [];
  real(island).removeAttribute(PORTAL_OWNER);
  return [...real(document).querySelectorAll(`[${PORTAL}="${CSS.escape(id)}"]`)];
}
var PORTAL, PORTAL_OWNER;
var init_snapshots = __esm({
  "js/client/turbo/snapshots.ts"() {
    "use strict";
    init_portals();
    init_real();
    PORTAL = "data-react-portal";
    PORTAL_OWNER = "data-react-portal-owner";
  }
});

// js/client/react/own-slots.ts
function isWithin(selector, node, root) {
  const around = real(real(node).parentElement).closest(selector);
  return around !== root && real(root).contains(around);
}
function slotsIn(island) {
  const marked = markedSlotsIn(island);
  if (marked.length || real(island).matches(`[${SEALED}],[${MARK}][${ID_PREFIX}]`)) return marked;
  return candidatesIn(island).filter(
    (node) => (real(node).localName === "slot" || real(node).parentElement === island) && !isWithin(`[${SLOT}]`, node, island)
  );
}
var slotName, candidatesIn, markedSlotsIn;
var init_own_slots = __esm({
  "js/client/react/own-slots.ts"() {
    "use strict";
    init_markup();
    init_real();
    slotName = (node) => attributeOf(node, SLOT);
    candidatesIn = (root) => [...real(root).querySelectorAll(`[${SLOT}]`)].filter((node) => !isWithin(ISLAND, node, root));
    markedSlotsIn = (root) => candidatesIn(root).filter(isMarked);
  }
});

// js/client/react/slots.ts
import { createElement, useLayoutEffect, useRef } from "react";
function move(node, parent) {
  const [from, to] = [real(node), real(parent)];
  if (from.parentNode === parent) return;
  if (to.moveBefore && from.isConnected && to.isConnected) to.moveBefore(node, null);
  else to.append(node);
}
var UNMANAGED, Slots;
var init_slots = __esm({
  "js/client/react/slots.ts"() {
    "use strict";
    init_markup();
    init_real();
    init_own_slots();
    UNMANAGED = {
      dangerouslySetInnerHTML: { __html: realGlobal("trustedTypes")?.emptyHTML ?? "" },
      suppressHydrationWarning: true
    };
    Slots = class {
      all = /* @__PURE__ */ new Map();
      island;
      /** What stands in for the component outside the island until it has rendered. */
      leftovers;
      parking;
      focused = null;
      constructor(island, nodes, leftovers = []) {
        this.island = island;
        this.leftovers = leftovers;
        for (const node of nodes) this.add(node);
      }
      add(node) {
        const Host = () => {
          const ref = useRef(null);
          this.focused = real(document).activeElement;
          useLayoutEffect(() => {
            const host = ref.current;
            slot.hosts.add(host);
            this.place(slot);
            const focused = this.focused;
            if (real(node).contains(focused)) real(focused)?.focus({ preventScroll: true });
            return () => {
              slot.hosts.delete(host);
              if (this.all.get(slotName(node)) === slot) this.place(slot);
            };
          }, []);
          return createElement("slot", { ref, ...UNMANAGED });
        };
        real(node).setAttribute(MARK, "");
        const slot = { node, hosts: /* @__PURE__ */ new Set(), element: createElement(Host, { key: slotName(node) }) };
        this.all.set(slotName(node), slot);
        return node;
      }
      remove(name) {
        real(this.all.get(name)?.node)?.remove();
        this.all.delete(name);
      }
      props() {
        return Object.fromEntries([...this.all].map(([name, slot]) => [name, slot.element]));
      }
      committed() {
        for (const slot of this.all.values()) this.place(slot);
        for (const leftover of this.leftovers.splice(0)) real(leftover).remove();
      }
      /** Hands the slots back to the island, once React has left it, each in the place of its copy if there is one. */
      release(copy) {
        const standIns = copy ? markedSlotsIn(copy) : [];
        for (const [name, { node }] of this.all) {
          const standIn = standIns.find((other) => slotName(other) === name);
          if (standIn) real(standIn).replaceWith(node);
          else move(node, copy ?? this.island);
          node.hidden = !!copy && !standIn;
        }
        this.parking?.remove();
      }
      place({ node, hosts }) {
        const [host] = hosts;
        node.hidden = false;
        move(node, host ?? this.parkingInIsland());
        if (!this.parking?.firstChild) this.parking?.remove();
      }
      // Unrendered slots wait in the document, so nested islands keep their state and streams still find their targets.
      // A disabled fieldset keeps their fields out of any form around the island.
      parkingInIsland() {
        this.parking ??= Object.assign(real(document).createElement("fieldset"), { hidden: true, disabled: true });
        move(this.parking, this.island);
        return this.parking;
      }
    };
  }
});

// js/client/react/blocks.ts
var blocks_exports = {};
__export(blocks_exports, {
  slotsOf: () => slotsOf,
  takeSlots: () => takeSlots
});
function takeSlots(island) {
  const stalePortals = takeCachedPortals(island);
  return new Slots(island, [...slotsIn(island), ...stalePortals.flatMap(markedSlotsIn)], stalePortals);
}
function slotsOf(root) {
  root.slots ??= new Slots(root.island.element, []);
  return root.slots;
}
var init_blocks = __esm({
  "js/client/react/blocks.ts"() {
    "use strict";
    init_snapshots();
    init_own_slots();
    init_slots();
  }
});

// js/client/react/renderer.ts
init_real();

// js/client/turbo/content-stream.ts
init_markup();
init_blocks();
init_real();

// js/client/turbo/events.ts
init_real();
var turbo = () => realGlobal("Turbo");
function onTurbo(name, listener) {
  real(document).addEventListener(`turbo:${name}`, (event) => listener(event.detail, event));
}

// js/client/turbo/morph-pairs.ts
init_markup();
init_portals();
init_real();
var LENT_ID = "react-mount-";
var HIDDEN = "data-react-hidden";
var HIDING_PLACE = `template[${HIDDEN}][${MARK}]`;
var portals = /* @__PURE__ */ new WeakSet();
var idOf = (element) => real(element).id;
var ownId = (element) => idOf(element).startsWith(LENT_ID) ? "" : idOf(element);
function ensureId(element) {
  if (!idOf(element)) real(element).setAttribute("id", LENT_ID + Math.random().toString(36).slice(2));
  return idOf(element);
}
function kindOf(element) {
  const name = nameOf(element);
  if (name !== null) return `island ${name}`;
  const traits = ownId(element) || (attributeOf(element, "data-controller") ?? attributeOf(element, "class") ?? "");
  return `${isMarked(element) ? "marked" : "plain"} ${traits}`;
}
function identity(island, scope) {
  const { parentElement, tagName } = real(island);
  const around = real(parentElement)?.closest("[id],slot");
  const place = around && around !== scope && real(scope).contains(around) ? ownId(around) || real(around).tagName : "";
  return `${tagName} ${kindOf(island)} ${ownId(island) || `in ${place}`}`;
}
function hideContent(successor) {
  const template = real(document).createElement("template");
  for (const name of [HIDDEN, MARK]) template.setAttribute(name, "");
  movePropsToAttribute(successor);
  template.content.append(...real(successor).childNodes);
  real(successor).append(template);
}
function takeBackIds(ids, roots2, scope) {
  for (const element of real(scope).querySelectorAll(`[id]:not([${MARK}])`)) {
    if (ids.has(idOf(element)) && !roots2.has(element)) real(element).removeAttribute("id");
  }
}
function prepareMorph(roots2, current, next) {
  const candidates = /* @__PURE__ */ new Map();
  let selector = ISLAND;
  for (const [element, root] of roots2) {
    for (const portal of portalElements(root.react)) ensureId(portals.add(portal) && portal);
    if (!real(current).contains(element)) continue;
    candidates.set(identity(element, current), []);
    if (root.island.manual) selector = "*";
  }
  for (const element of [current, ...real(current).querySelectorAll(selector)]) {
    candidates.get(identity(element, current))?.push(element);
  }
  const markedIds = /* @__PURE__ */ new Set();
  for (const successor of real(next).querySelectorAll(selector)) {
    const element = real(next).contains(successor) && candidates.get(identity(successor, next))?.shift();
    if (!element || !roots2.has(element)) continue;
    real(successor).setAttribute("id", ensureId(element));
    if (isMarked(successor) && ownId(successor)) markedIds.add(idOf(successor));
    hideContent(successor);
  }
  if (markedIds.size) for (const scope of [current, next]) takeBackIds(markedIds, roots2, scope);
}
function revealContent(next) {
  for (const template of real(next).querySelectorAll(HIDING_PLACE)) {
    template.replaceWith(template.content);
  }
}
function predecessorOf(roots2, next, element) {
  const paired = idOf(next) !== idOf(element) && real(next).querySelector(`:scope>${HIDING_PLACE}`);
  const island = paired && [...roots2.keys()].find((other) => idOf(other) === idOf(next) && real(other).isConnected);
  return island && !real(island).contains(element) ? island : element;
}

// js/client/turbo/content-stream.ts
var CONTENT_ACTIONS = ["update", "append", "prepend"];
function childrenOf(root) {
  const existing = slotsOf(root).all.get("children")?.node;
  if (existing) return existing;
  const node = real(document).createElement("slot");
  node.setAttribute(SLOT, "children");
  slotsOf(root).add(node);
  root.render(true);
  return node;
}
function handleContentStreams(roots2) {
  onTurbo("before-stream-render", (detail) => {
    const { render } = detail;
    const changesContent = CONTENT_ACTIONS.includes(detail.newStream.action);
    const morphs = detail.newStream.getAttribute("method") === "morph";
    if (!changesContent && !(morphs && detail.newStream.action === "replace")) return;
    detail.render = (stream) => {
      const targets = stream.targetElements.map((target) => {
        const root = changesContent && roots2.get(target);
        return root ? childrenOf(root) : target;
      });
      Object.defineProperty(stream, "targetElements", { value: targets, configurable: true });
      if (morphs && targets.length === 1) prepareMorph(roots2, targets[0], stream.templateElement.content);
      return render(stream);
    };
  });
}

// js/client/turbo/history.ts
function shareHistoryWithRouters() {
  const routedPages = /* @__PURE__ */ new Set();
  function filterPopState({ session }) {
    const { onPopState } = session.history;
    removeEventListener("popstate", onPopState);
    session.history.onPopState = (event) => {
      const page = event.state?.turbo?.restorationIdentifier;
      if (page !== session.restorationIdentifier || !routedPages.has(page)) onPopState(event);
    };
    addEventListener("popstate", session.history.onPopState);
  }
  for (const method of ["pushState", "replaceState"]) {
    const original = history[method];
    history[method] = (state, ...rest) => {
      const page = history.state?.turbo;
      const library = turbo();
      const routed = library && page && state?.key && !state.turbo;
      if (routed) {
        if (!routedPages.size) filterPopState(library);
        routedPages.add(page.restorationIdentifier);
      }
      original.call(history, routed ? { ...state, turbo: page } : state, ...rest);
    };
  }
}

// js/client/turbo/modals.ts
init_portals();
init_real();
var LOCKED_PAGE = ":is(html,body):is([style*=overflow],[style*=pointer-events]),body>[aria-hidden=true],body>[inert]";
var LOCK_ATTRIBUTES = /^((data-)?aria-hidden|inert|data-scroll-locked)$/;
function handleModals(roots2) {
  const modalIsOpen = () => !!real(document).querySelector(LOCKED_PAGE) && [...roots2.values()].some((root) => portalElements(root.react).length);
  for (const library of ["turbo", "turbolinks"]) {
    real(document).addEventListener(`${library}:visit`, () => {
      if (!modalIsOpen()) return;
      const name = `${library}-cache-control`;
      real(document).head.append(Object.assign(real(document).createElement("meta"), { name, content: "no-cache" }));
      turbo()?.cache.clear();
    });
  }
  let openDuringMorph;
  function modalIsOpenDuringMorph() {
    if (openDuringMorph === void 0) {
      openDuringMorph = modalIsOpen();
      queueMicrotask(() => {
        openDuringMorph = void 0;
      });
    }
    return openDuringMorph;
  }
  onTurbo("before-morph-attribute", ({ attributeName, mutationType }, event) => {
    const locks = attributeName === "style" ? event.target === real(document).body : LOCK_ATTRIBUTES.test(attributeName);
    if (locks && mutationType === "remove" && modalIsOpenDuringMorph()) event.preventDefault();
  });
}

// js/client/turbo/morph.ts
init_markup();
init_blocks();
init_own_slots();
init_real();
var READ_BY_DRIVER = /^data-(react-|props$)/;
var postponed = [];
function catchUp() {
  while (postponed.length) postponed.shift()?.();
}
function afterMorph(change) {
  postponed.push(change);
  queueMicrotask(catchUp);
}
function morphAttributes(island, next, trusted) {
  const [element, successor] = [real(island), real(next)];
  const follows = (name) => ![STATUS, SEALED, HYDRATE].includes(name) && (trusted || !READ_BY_DRIVER.test(name));
  for (const name of element.getAttributeNames()) {
    if (follows(name) && !successor.hasAttribute(name)) element.removeAttribute(name);
  }
  for (const attribute of successor.attributes) {
    if (follows(attribute.name)) element.setAttributeNode(attribute.cloneNode());
  }
}
function morphIsland(roots2, root, next, trusted) {
  const slots = slotsOf(root);
  revealContent(next);
  movePropsToAttribute(next);
  morphAttributes(root.island.element, next, trusted);
  const names = String([...slots.all.keys()]);
  const gone = new Set(trusted ? slots.all.keys() : []);
  for (const nextSlot of trusted ? slotsIn(next) : markedSlotsIn(next)) {
    const node = slots.all.get(slotName(nextSlot))?.node;
    const morphChildren = turbo()?.morphChildren;
    gone.delete(slotName(nextSlot));
    if (!node) slots.add(nextSlot);
    else if (!morphChildren) real(node).replaceChildren(...real(nextSlot).childNodes);
    else {
      prepareMorph(roots2, node, nextSlot);
      morphChildren(node, nextSlot);
    }
  }
  for (const name of gone) slots.remove(name);
  root.render(names !== String([...slots.all.keys()]));
}
function substitute(island, mistaken) {
  const parent = real(real(mistaken).parentElement);
  if (parent?.moveBefore) parent.moveBefore(island, mistaken);
  else real(mistaken).before(island);
  afterMorph(() => real(mistaken).remove());
}
function handBack(island) {
  const content = [...real(island).childNodes];
  window.ReactMount.unmount(island);
  real(island).append(...content.filter((node) => !real(node).parentNode));
}
function handleMorphs(roots2) {
  addEventListener("turbo:morph", catchUp, true);
  onTurbo("before-frame-morph", (detail) => prepareMorph(roots2, detail.currentElement, detail.newElement));
  onTurbo("before-render", (detail) => {
    if (detail.renderMethod === "morph") prepareMorph(roots2, real(document).body, detail.newBody);
  });
  onTurbo("before-morph-element", ({ newElement }, event) => {
    const element = event.target;
    if (portals.has(element)) event.preventDefault();
    if (!newElement || event.defaultPrevented) return;
    const island = predecessorOf(roots2, newElement, element);
    const root = roots2.get(island);
    if (!root) return;
    if (kindOf(newElement) === kindOf(island)) {
      const trusted = isTrusted(newElement);
      event.preventDefault();
      if (island !== element) substitute(island, element);
      afterMorph(() => roots2.get(island) === root && morphIsland(roots2, root, newElement, trusted));
    } else {
      handBack(element);
    }
  });
}

// js/client/react/renderer.ts
init_snapshots();

// js/client/turbo/typed-text.ts
init_markup();
init_real();
var inSlot = (field) => real(field).closest(`[${SLOT}]`);
function keepTypedText(applies = inSlot) {
  const edited = /* @__PURE__ */ new WeakSet();
  const forget = ({ target }) => {
    for (const field of real(target).elements ?? []) edited.delete(field);
  };
  addEventListener("input", ({ target }) => edited.add(target), true);
  for (const type of ["submit", "reset"]) {
    addEventListener(type, forget, true);
  }
  onTurbo("before-morph-attribute", ({ attributeName }, event) => {
    const target = event.target;
    const field = attributeName === "selected" && real(target).closest("select") || target;
    if (edited.has(field) && /^(value|checked|selected)$/.test(attributeName) && applies(field)) event.preventDefault();
  });
}

// js/client/react/head.ts
init_markup();
init_real();

// js/client/styles.ts
init_markup();
init_real();
init_settings();
var STYLE_TAG = "link[rel=stylesheet],style";
function hasRules(tag) {
  try {
    return !!tag.sheet?.cssRules.length;
  } catch {
    return false;
  }
}
function applyStyle(element) {
  if (!real(element).matches(`:is(${STYLE_TAG},template)[${STYLE}][${MARK}]`)) return;
  const { nonce = "" } = pageSettings();
  const tag = element;
  const insertAgain = () => {
    const tags = [...tag.content?.querySelectorAll(STYLE_TAG) ?? [tag.cloneNode(true)]];
    for (const next of tags) {
      next.setAttribute("nonce", nonce);
      next.setAttribute(STYLE, "");
    }
    tag.replaceWith(...tags);
  };
  if (tag.content) insertAgain();
  else if (tag.nonce !== nonce) {
    tag.onerror = insertAgain;
    if (tag.sheet ? !hasRules(tag) : !tag.href) insertAgain();
  }
}

// js/client/react/head.ts
var contextText;
var context = {};
function pageContext() {
  if (contextText === void 0) readContext();
  return context;
}
function readContext() {
  const text = real(document).head.querySelector("meta[name=react-mount-context]")?.content ?? "";
  if (text === contextText) return false;
  contextText = text;
  context = parseProps(text);
  return true;
}
function watchHead(contextChanged) {
  const changed = (records) => {
    for (const { removedNodes } of records) {
      for (const node of removedNodes) if (!node.parentNode) new DocumentFragment().append(node);
    }
    if (records.length && readContext()) contextChanged();
  };
  const observer = new MutationObserver(changed);
  observer.observe(real(document).head, { childList: true });
  return () => changed(observer.takeRecords());
}
var identity2 = (tag) => tag.href ?? tag.textContent;
var isInHead = (style) => [...real(document).head.querySelectorAll(STYLE_TAG)].some(
  (tag) => identity2(tag) === identity2(style) && (tag.sheet || tag.localName === "link")
);
function hoistStyles(island) {
  for (const child of [...real(island).children]) applyStyle(child);
  for (const child of [...real(island).children]) {
    if (!real(child).matches(`:is(${STYLE_TAG})[${STYLE}]`)) break;
    if (isInHead(child)) child.remove();
    else real(document).head.append(child);
  }
}

// js/client/react/island-root.ts
init_markup();
init_real();
import { createElement as createElement4, startTransition } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";

// js/client/react/boundary.ts
import { Component } from "react";
var Boundary = class extends Component {
  state = { broken: false };
  /** Preact tells of an error first, then commits what it has, and only then renders the fallback. */
  breaking = false;
  static getDerivedStateFromError() {
    return { broken: true };
  }
  static getDerivedStateFromProps({ children }, { tried }) {
    return children === tried ? null : { broken: false, tried: children };
  }
  componentDidMount() {
    this.componentDidUpdate();
  }
  componentDidUpdate() {
    if (this.state.broken) this.breaking = false;
    else if (!this.breaking) this.props.committed();
  }
  componentDidCatch(error) {
    this.breaking = !this.state.broken;
    this.props.failed(error);
  }
  render() {
    return this.state.broken ? this.props.fallback : this.props.children;
  }
};

// js/client/react/tree.ts
import { createElement as createElement3 } from "react";

// js/client/react/loaders.ts
import { createElement as createElement2, lazy } from "react";

// js/client/names.ts
var member = (value, name) => Object.hasOwn(Object(value), name) ? value[name] : void 0;
var isComponent = (value) => typeof value === "function" || !!member(value, "$$typeof");
function componentIn(value, key, members = []) {
  const namesake = member(value, key.replace(/.*[/.]/s, ""));
  return [value, member(value, "default"), namesake].map((owner) => members.reduce(member, owner)).find(isComponent);
}

// js/client/react/loaders.ts
var adapters = /* @__PURE__ */ new WeakMap();
function adapt(ambiguous, name) {
  let Loaded;
  const load = async (module) => {
    const component = componentIn(await module, name);
    if (!component) throw new TypeError("its loader gave no component");
    return { default: component };
  };
  function Registered(props) {
    if (!Loaded) {
      const result = ambiguous(props);
      if (!(result instanceof Promise)) return result;
      result.catch(() => adapters.delete(ambiguous));
      Loaded = lazy(() => load(result));
    }
    return createElement2(Loaded, props);
  }
  adapters.set(ambiguous, Registered);
  return Registered;
}
var renderable = ({ component, loaderName }) => loaderName ? adapters.get(component) ?? adapt(component, loaderName) : component;

// js/client/react/tree.ts
function islandTree(component, props, App, context2) {
  const element = createElement3(component, props);
  return App ? createElement3(App, { context: context2 }, element) : element;
}

// js/client/react/island-root.ts
var roots = /* @__PURE__ */ new Map();
var idPrefixesInUse = /* @__PURE__ */ new Set();
var takeSlots2;
var hasBlocks = (island) => real(island).hasAttribute("data-react-portal-owner") || real(island).querySelector(`[${SLOT}]`);
async function loadBlocks() {
  ({ takeSlots: takeSlots2 } = await Promise.resolve().then(() => (init_blocks(), blocks_exports)).catch((cause) => {
    throw new Error("could not load the code for its block", { cause });
  }));
}
async function loadRoot(island) {
  if (hasBlocks(island.element)) await loadBlocks();
  return (component, App) => new IslandRoot(island, component, App);
}
var IslandRoot = class {
  island;
  /** Absent until the island has a block. */
  slots;
  react;
  /** Set once the page is about to be cached. The copy may be taken after the island has been unmounted. */
  cached = false;
  component;
  App;
  props = {};
  propsText;
  overrides;
  idPrefix = "";
  /** React gives up a hydration that is updated before it commits, so updates wait here. */
  hydration;
  constructor(island, component, App) {
    this.island = island;
    this.component = component;
    this.App = App;
    roots.set(island.element, this);
    this.render();
  }
  render(force = false) {
    const { island } = this;
    const text = propsTextOf(island.element);
    if (!force && text === this.propsText && island.overrides === this.overrides) return;
    if (this.hydration) {
      this.hydration.stale = true;
      return;
    }
    if (!this.react && !this.slots && hasBlocks(island.element)) {
      if (!takeSlots2) {
        loadBlocks().then(
          () => roots.get(island.element) === this && this.render(),
          (error) => island.fail(error.message, error.cause)
        );
        return;
      }
      this.slots = takeSlots2(island.element);
    }
    try {
      if (text !== this.propsText) this.takeProps(text);
    } catch (error) {
      this.overrides = void 0;
      island.fail(`has bad props. Make ${PROPS} a JSON object`, error);
      return;
    }
    this.overrides = island.overrides;
    const tree = this.tree();
    if (this.react) this.react.render(tree);
    else this.react = this.createReactRoot(tree);
  }
  unmount() {
    const { element } = this.island;
    const copy = this.cached && !real(element).isConnected ? real(element).cloneNode(true) : void 0;
    roots.delete(element);
    idPrefixesInUse.delete(this.idPrefix);
    this.react?.unmount();
    this.slots?.release(copy);
    if (copy) real(element).replaceChildren(...real(copy).childNodes);
    if (this.react && !copy) real(element).removeAttribute(SEALED);
  }
  takeProps(text) {
    const { island } = this;
    const props = parseProps(text);
    const stillOverrides = ([key]) => this.propsText === void 0 || JSON.stringify(props[key]) === JSON.stringify(this.props[key]);
    island.overrides = Object.fromEntries(Object.entries(island.overrides).filter(stillOverrides));
    this.props = props;
    this.propsText = text;
    movePropsToAttribute(island.element);
  }
  tree() {
    const { island, slots } = this;
    const slotProps = slots?.props() ?? {};
    const props = { ...this.props, ...slotProps, ...island.overrides };
    const settle = () => {
      slots?.committed();
      const stale = this.hydration?.stale;
      this.hydration = void 0;
      if (stale) this.render(true);
    };
    return createElement4(Boundary, {
      // biome-ignore lint/correctness/noChildrenProp: the boundary's props require it.
      children: islandTree(this.component, props, this.App, pageContext()),
      fallback: Object.values(slotProps),
      committed() {
        settle();
        if (real(island.element).getAttribute(STATUS) !== "mounted") island.mounted();
      },
      failed(error) {
        settle();
        island.fail("threw while rendering", error);
      }
    });
  }
  createReactRoot(tree) {
    const { island } = this;
    const { element } = island;
    const idPrefix = real(element).getAttribute(ID_PREFIX) ?? "";
    const hydrate = real(element).hasAttribute(HYDRATE) && this.propsText === island.firstPropsText && !Object.keys(island.overrides).length && !idPrefixesInUse.has(idPrefix);
    const options = {
      onRecoverableError: (error) => roots.get(element) === this && island.report("recovered from an error", error),
      // Our own boundary reports what it catches.
      onCaughtError: (error, { errorBoundary }) => errorBoundary instanceof Boundary || console.error(error)
    };
    if (idPrefix) hoistStyles(element);
    real(element).removeAttribute(HYDRATE);
    real(element).setAttribute(SEALED, "");
    if (hydrate) {
      if (idPrefix) idPrefixesInUse.add(idPrefix);
      this.idPrefix = idPrefix;
      this.hydration = { stale: false };
      return hydrateRoot(element, tree, { ...options, identifierPrefix: idPrefix });
    }
    const root = createRoot(element, options);
    if (window.event) startTransition(() => root.render(tree));
    else root.render(tree);
    return root;
  }
};

// js/client/react/replay.ts
init_real();

// js/client/triggers/interaction.ts
init_real();
function playAgain(event, target = event.target, type = event.type) {
  const node = real(target);
  if (type === "submit") real(node.closest("form"))?.requestSubmit();
  else node.dispatchEvent(new event.constructor(type, event));
}

// js/client/react/replay.ts
function typesToPlay({ type, detail }) {
  if (type === "click" && detail) return ["pointerdown", "mousedown", "pointerup", "mouseup", type];
  return type === "input" ? [type, "change"] : [type];
}
function spotOf(target, island) {
  const { x, y, width, height } = real(target).getBoundingClientRect();
  const origin = real(island).getBoundingClientRect();
  return () => {
    if (target !== island && real(target).getClientRects().length) return target;
    const now = real(island).getBoundingClientRect();
    const there = real(document).elementFromPoint(x + width / 2 - origin.x + now.x, y + height / 2 - origin.y + now.y);
    const controls = "a[href],button,input,select,textarea,[tabindex]";
    const inside = real(island).contains(there) ? there : null;
    const kin = real(inside)?.closest(controls) ?? (real(target).closest(controls) || target === island ? real(island).querySelector(controls) : null);
    return kin && real(island).contains(kin) ? kin : inside ?? island;
  };
}
function prepareReplay(island, missed) {
  const spots = /* @__PURE__ */ new Map();
  const remember = ({ target }) => {
    const element = target;
    if (!spots.has(element)) spots.set(element, spotOf(element, island));
    return spots.get(element);
  };
  missed.forEach(remember);
  return async () => {
    const typed = missed.map(({ target }) => target.value);
    for (const [index, event] of missed.splice(0).entries()) {
      const target = remember(event)();
      if (event.type === "input" && target.type !== "file") {
        target.value = "";
        Reflect.set(Object.getPrototypeOf(target), "value", typed[index], target);
      }
      if (real(document).activeElement === real(document).body) real(target).focus({ preventScroll: true });
      for (const type of typesToPlay(event)) {
        playAgain(event, target, type);
        await Promise.resolve();
      }
    }
  };
}

// js/client/react/missed.ts
async function loadReplay(island) {
  return () => {
    if (island.missed.length) island.replay = prepareReplay(island.element, island.missed);
  };
}

// js/client/react/renderer.ts
var catchUpWithHead = watchHead(() => {
  for (const root of roots.values()) root.render(true);
});
handleMorphs(roots);
keepTypedText();
handleModals(roots);
handleSnapshots(roots);
handleContentStreams(roots);
shareHistoryWithRouters();
function replayServerConsole(element) {
  const lines = JSON.parse(real(element).getAttribute("data-react-console") ?? "[]");
  real(element).removeAttribute("data-react-console");
  for (const [level, text] of lines) console[level]("[server]", text);
}
var createRenderer = (App) => async (island, match) => {
  const createRoot2 = await loadRoot(island);
  const prepareReplay2 = await loadReplay(island);
  return () => {
    catchUpWithHead();
    if (true) replayServerConsole(island.element);
    prepareReplay2();
    return createRoot2(renderable(match), App);
  };
};
export {
  createRenderer
};
