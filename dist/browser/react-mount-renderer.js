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

// js/client/turbo/cached-portals.ts
function takeCachedPortals(island) {
  const id = real(island).getAttribute(PORTAL_OWNER);
  if (!id) return [];
  real(island).removeAttribute(PORTAL_OWNER);
  return [...real(document).querySelectorAll(`[${PORTAL}="${CSS.escape(id)}"]`)];
}
var PORTAL, PORTAL_OWNER;
var init_cached_portals = __esm({
  "js/client/turbo/cached-portals.ts"() {
    "use strict";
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
    init_cached_portals();
    init_own_slots();
    init_slots();
  }
});

// js/client/turbo/events.ts
function onTurbo(name, listener) {
  real(document).addEventListener(`turbo:${name}`, (event) => listener(event.detail, event));
}
var turbo;
var init_events = __esm({
  "js/client/turbo/events.ts"() {
    "use strict";
    init_real();
    turbo = () => realGlobal("Turbo");
  }
});

// js/client/react/fibers.ts
function headTags(root) {
  const tags = [];
  const walk = (first) => {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      const { tag, stateNode, memoizedState } = fiber;
      if (tag === HOISTABLE_TAG && !memoizedState && stateNode instanceof Element) tags.push(stateNode);
      walk(fiber.child);
    }
  };
  walk(treeOf(root));
  return tags;
}
var HOISTABLE_TAG, treeOf;
var init_fibers = __esm({
  "js/client/react/fibers.ts"() {
    "use strict";
    HOISTABLE_TAG = 26;
    treeOf = (root) => root?._internalRoot?.current;
  }
});

// js/client/react/portals.ts
function portalElements(root, containers) {
  const elements = [];
  const walk = (first, topOfPortal) => {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      const element = fiber.stateNode instanceof Element && fiber.stateNode;
      if (topOfPortal && element) elements.push(element);
      if (fiber.tag === PORTAL_TAG) containers?.add(fiber.stateNode.containerInfo);
      walk(fiber.child, fiber.tag === PORTAL_TAG || topOfPortal && !element);
    }
  };
  walk(treeOf(root), false);
  return elements;
}
var PORTAL_TAG;
var init_portals = __esm({
  "js/client/react/portals.ts"() {
    "use strict";
    init_fibers();
    PORTAL_TAG = 4;
  }
});

// js/client/turbo/portal-homes.ts
function isFromServer(element, next) {
  const { id, className, tagName } = real(element);
  if (id) return !!real(next).querySelector(`#${CSS.escape(id)}`);
  const isAlike = (other) => real(other).tagName === tagName && real(other).className === className;
  return !!className && [...real(next).children].some(isAlike);
}
function portalHomes(roots2, current, next) {
  const containers = /* @__PURE__ */ new Set();
  const homes = new Set([...roots2.values()].flatMap((root) => portalElements(root.react, containers)));
  if (current !== real(document).body) return homes;
  for (const element of homes) containers.add(real(element).parentElement);
  const holdsOnlyPortals = (node) => homes.has(node) || node.nodeType === Node.ELEMENT_NODE && !roots2.has(node) && [...real(node).childNodes].every(holdsOnlyPortals);
  for (const child of current.children) {
    const isContainer = [...containers].some((container) => real(child).contains(container));
    if (isContainer && holdsOnlyPortals(child) && !isFromServer(child, next)) homes.add(child);
  }
  return homes;
}
var init_portal_homes = __esm({
  "js/client/turbo/portal-homes.ts"() {
    "use strict";
    init_portals();
    init_real();
  }
});

// js/client/turbo/morph-pairs.ts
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
  for (const portal of portalHomes(roots2, current, next)) ensureId(portals.add(portal) && portal);
  for (const [element, root] of roots2) {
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
var LENT_ID, HIDDEN, HIDING_PLACE, portals, idOf, ownId;
var init_morph_pairs = __esm({
  "js/client/turbo/morph-pairs.ts"() {
    "use strict";
    init_markup();
    init_real();
    init_portal_homes();
    LENT_ID = "react-mount-";
    HIDDEN = "data-react-hidden";
    HIDING_PLACE = `template[${HIDDEN}][${MARK}]`;
    portals = /* @__PURE__ */ new WeakSet();
    idOf = (element) => real(element).id;
    ownId = (element) => idOf(element).startsWith(LENT_ID) ? "" : idOf(element);
  }
});

// js/client/turbo/content-stream.ts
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
var CONTENT_ACTIONS;
var init_content_stream = __esm({
  "js/client/turbo/content-stream.ts"() {
    "use strict";
    init_markup();
    init_blocks();
    init_real();
    init_events();
    init_morph_pairs();
    CONTENT_ACTIONS = ["update", "append", "prepend"];
  }
});

// js/client/turbo/error-pages.ts
function keepHead() {
  let muted = [];
  const unmute = () => {
    for (const sheet of muted) sheet.disabled = false;
    muted = [];
  };
  for (const library of ["turbo", "turbolinks"]) addEventListener(`${library}:before-render`, unmute);
  let appScripts = [];
  return (next) => {
    const { head } = real(document);
    const kept = [...head.children].filter(isStylesheet);
    appScripts = [.../* @__PURE__ */ new Set([...appScripts, ...scriptsIn(head)])];
    const inLayout = scriptsIn(next).some((src) => appScripts.includes(src));
    for (const node of [...head.childNodes]) if (!kept.includes(node)) node.remove();
    const wanted = /* @__PURE__ */ new Set();
    let previous;
    for (const tag of [...next.children]) {
      const twin = isStylesheet(tag) && kept.find((other) => !wanted.has(other) && identity2(other) === identity2(tag));
      if (!twin && previous) previous.after(tag);
      else if (!twin) head.prepend(tag);
      previous = twin || tag;
      wanted.add(previous);
    }
    for (const tag of kept.filter((other) => !wanted.has(other))) {
      if (tag.matches("[data-turbo-track],[data-turbolinks-track]")) tag.remove();
      else if (!inLayout && tag.sheet && !tag.sheet.disabled) muted.push(Object.assign(tag.sheet, { disabled: true }));
    }
  };
}
var isStylesheet, identity2, scriptsIn;
var init_error_pages = __esm({
  "js/client/turbo/error-pages.ts"() {
    "use strict";
    init_real();
    isStylesheet = (tag) => tag.matches("style,link[rel~=stylesheet]");
    identity2 = (tag) => tag.href ?? tag.textContent;
    scriptsIn = (head) => [...head.querySelectorAll("script")].map(({ src }) => src).filter(Boolean);
  }
});

// js/client/turbo/head-tags.ts
function handleHeadTags(roots2) {
  const liveTags = () => [...roots2.values()].flatMap((root) => headTags(root.react));
  const cached = /* @__PURE__ */ new WeakSet();
  onTurbo("before-cache", () => {
    for (const tag of liveTags()) cached.add(tag);
  });
  onTurbo("render", () => {
    const { head } = real(document);
    const live = liveTags();
    for (const tag of [...head.children]) if (cached.has(tag) && !live.includes(tag)) tag.remove();
    for (const tag of live) if (!tag.isConnected) tag.localName === "title" ? head.prepend(tag) : head.append(tag);
  });
}
function handleScriptStyles() {
  const seen = /* @__PURE__ */ new WeakSet();
  let present = [];
  let count = 0;
  const survey = () => {
    present = stylesInHead();
    for (const style of present) {
      if (!seen.has(style) && !style.textContent) style.setAttribute("data-react-sheet", `${count++}`);
      seen.add(style);
    }
  };
  for (const name of ["visit", "before-cache", "before-fetch-response", "click"]) {
    addEventListener(`turbo:${name}`, survey, true);
  }
  onTurbo("render", () => {
    for (const style of stylesInHead()) if (seen.has(style) && !present.includes(style)) style.remove();
  });
}
var stylesInHead;
var init_head_tags = __esm({
  "js/client/turbo/head-tags.ts"() {
    "use strict";
    init_markup();
    init_fibers();
    init_real();
    init_events();
    stylesInHead = () => [
      ...real(document).head.querySelectorAll(`style:not([${STYLE}],[data-turbo-track])`)
    ];
  }
});

// js/client/turbo/history.ts
function islandsRespond(roots2) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => end(true));
    const end = (changed) => {
      observer.disconnect();
      resolve(changed);
    };
    for (const island of roots2.keys()) {
      observer.observe(island, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    requestAnimationFrame(() => setTimeout(end, 0, false));
  });
}
function share({ history: entries, view }, roots2, firstBody) {
  const current = () => ({
    restorationIdentifier: entries.restorationIdentifier,
    restorationIndex: entries.currentIndex
  });
  const showing = /* @__PURE__ */ new Set([pageOf(current())]);
  const isShowing = (marker = current()) => showing.has(pageOf(marker));
  const unmarked = /* @__PURE__ */ new Map();
  const first = firstBody.isConnected ? current() : { restorationIdentifier: "", restorationIndex: 0 };
  let scripted = false;
  let routed = false;
  function follow() {
    entries.location = new URL(location.href);
    if (isShowing()) view.lastRenderedLocation = entries.location;
  }
  function note(state) {
    scripted = true;
    routed ||= !!state?.key;
    follow();
  }
  let turboIsWriting = false;
  const { update } = entries;
  entries.update = (...details) => {
    turboIsWriting = true;
    try {
      update.apply(entries, details);
    } finally {
      turboIsWriting = false;
    }
  };
  for (const method of ["pushState", "replaceState"]) {
    const original = history[method];
    history[method] = (state, ...rest) => {
      if (turboIsWriting) return original.call(history, state, ...rest);
      const fits = hasRoomForMarker(state);
      original.call(history, fits ? { ...state, turbo: current() } : state, ...rest);
      if (!fits) unmarked.set(location.href, current());
      note(state);
    };
  }
  if (!history.state?.turbo) history.replaceState(history.state, "");
  else if (location.href !== entries.location.href) note(history.state);
  let address = "";
  onTurbo("before-render", () => {
    address = view.lastRenderedLocation.href;
  });
  onTurbo("render", ({ renderMethod }) => {
    if (renderMethod !== "morph" || address !== location.href) {
      showing.clear();
      scripted = routed = false;
    }
    showing.add(pageOf(current()));
  });
  const { onPopState } = entries;
  entries.onPopState = async (event) => {
    const state = event.state;
    const { href } = location;
    const wasShowing = isShowing();
    if (state === null && href.split("#")[0] === entries.location.href.split("#")[0] && !unmarked.has(href)) {
      onPopState(event);
      if (wasShowing) showing.add(pageOf(current()));
      return;
    }
    const marker = state?.turbo ?? unmarked.get(href) ?? first;
    if (wasShowing && isShowing(marker) && (scripted || !state?.turbo || pageOf(marker) === pageOf(current()))) {
      const followed = routed || state?.key || await islandsRespond(roots2);
      if (location.href !== href) return;
      if (followed) {
        entries.restorationIdentifier = marker.restorationIdentifier;
        entries.currentIndex = marker.restorationIndex;
        return note(state);
      }
    }
    onPopState({ state: { turbo: marker } });
  };
}
function shareHistory(roots2, firstBody) {
  const session = turbo()?.session;
  if (session) share(session, roots2, firstBody);
}
var pageOf, hasRoomForMarker;
var init_history = __esm({
  "js/client/turbo/history.ts"() {
    "use strict";
    init_events();
    pageOf = (marker) => `${marker.restorationIdentifier} ${marker.restorationIndex}`;
    hasRoomForMarker = (state) => state === null || state === void 0 || Object.getPrototypeOf(state) === Object.prototype;
  }
});

// js/client/turbo/locks.ts
function looksLocked() {
  const page = real(document);
  return !!page.querySelector(LOCKED_PAGE) || [page.documentElement, page.body].some(cannotScroll);
}
function modalIsOpen(roots2) {
  if (!roots2.size || !looksLocked()) return false;
  const { documentElement, body } = real(document);
  const cutOff = [documentElement, body].some(cannotScroll) && body.scrollHeight > innerHeight;
  return cutOff || [...roots2.values()].some((root) => portalElements(root.react).length);
}
var LOCKED_PAGE, cannotScroll;
var init_locks = __esm({
  "js/client/turbo/locks.ts"() {
    "use strict";
    init_portals();
    init_real();
    LOCKED_PAGE = ":is(html,body):is([style*=overflow],[style*=pointer-events]),body>[aria-hidden=true],body>[inert]";
    cannotScroll = (element) => /hidden|clip/.test(getComputedStyle(element).overflowY);
  }
});

// js/client/turbo/modals.ts
function keepLockingClass(body) {
  const names = cannotScroll(body) ? [...body.classList] : [];
  const locking = names.filter((name) => {
    body.classList.remove(name);
    const locks = !cannotScroll(body);
    body.classList.add(name);
    return locks;
  });
  if (locking.length) queueMicrotask(() => body.classList.add(...locking));
}
function handleModals(roots2) {
  let openDuringMorph;
  function modalIsOpenDuringMorph() {
    if (openDuringMorph === void 0) {
      openDuringMorph = modalIsOpen(roots2);
      queueMicrotask(() => {
        openDuringMorph = void 0;
      });
    }
    return openDuringMorph;
  }
  onTurbo("before-morph-attribute", ({ attributeName, mutationType }, event) => {
    const { body } = real(document);
    const onBody = event.target === body;
    if (onBody && attributeName === "class" && modalIsOpenDuringMorph()) keepLockingClass(body);
    const locks = attributeName === "style" ? onBody : LOCK_ATTRIBUTES.test(attributeName);
    if (locks && mutationType === "remove" && modalIsOpenDuringMorph()) event.preventDefault();
  });
}
var LOCK_ATTRIBUTES;
var init_modals = __esm({
  "js/client/turbo/modals.ts"() {
    "use strict";
    init_real();
    init_events();
    init_locks();
    LOCK_ATTRIBUTES = /^((data-)?aria-hidden|inert|data-scroll-locked)$/;
  }
});

// js/client/turbo/morph.ts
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
var READ_BY_DRIVER, postponed;
var init_morph = __esm({
  "js/client/turbo/morph.ts"() {
    "use strict";
    init_markup();
    init_blocks();
    init_own_slots();
    init_real();
    init_events();
    init_morph_pairs();
    READ_BY_DRIVER = /^data-(react-|props$)/;
    postponed = [];
  }
});

// js/client/turbo/departure.ts
function staysOn(element, next) {
  const permanent = real(element).closest(PERMANENT);
  if (!permanent) return false;
  const { id, parentElement } = real(permanent);
  const placeholder = `meta[name=turbo-permanent-placeholder][content="${CSS.escape(id)}"]`;
  return !!next.querySelector(placeholder) || !!parentElement && staysOn(parentElement, next);
}
function unmount({ root, copy }) {
  const { element } = root.island;
  const { slots } = root;
  if (copy) root.slots = void 0;
  window.ReactMount.unmount(element);
  return () => {
    if (!copy) return;
    slots?.release(copy);
    real(element).replaceChildren(...real(copy).childNodes);
    for (const name of [STATUS, SEALED]) {
      const value = real(copy).getAttribute(name);
      if (value !== null) real(element).setAttribute(name, value);
    }
  };
}
function depart(roots2, next, swap) {
  const page = real(document);
  const leaving = [...roots2].filter(([element]) => page.body.contains(element) && !staysOn(element, next));
  const tags = leaving.flatMap(([, root]) => headTags(root.react));
  new DocumentFragment().append(...tags.filter((tag) => !tag.parentNode));
  const title = tags.find((tag) => tag.matches("head>title"));
  title?.after(title.cloneNode(true));
  const endings = leaving.map(([element, root]) => ({ root, copy: root.cached ? real(element).cloneNode(true) : void 0 })).map(unmount);
  swap();
  for (const end of endings) end();
}
var PERMANENT;
var init_departure = __esm({
  "js/client/turbo/departure.ts"() {
    "use strict";
    init_markup();
    init_fibers();
    init_real();
    PERMANENT = "[id][data-turbo-permanent],[id][data-turbolinks-permanent]";
  }
});

// js/client/turbo/snapshots.ts
function dropCopies() {
  turbo()?.cache.clear();
  realGlobal("Turbolinks")?.clearCache();
}
function markPortals(roots2) {
  for (const [element, root] of roots2) {
    const id = real(element).getAttribute(PORTAL_OWNER) ?? `${Math.random()}`;
    for (const portal of portalElements(root.react)) {
      real(portal).setAttribute(PORTAL, id);
      real(element).setAttribute(PORTAL_OWNER, id);
    }
  }
}
function copyAgain(body) {
  const view = turbo()?.session.view;
  const snapshot = view?.snapshotCache.get(view.lastRenderedLocation);
  if (!snapshot) return;
  snapshot.element = body;
  snapshot.element = snapshot.clone().element;
}
function handleSnapshots(roots2) {
  let locked = false;
  let copied;
  const prepare = () => {
    markPortals(roots2);
    locked ||= modalIsOpen(roots2);
  };
  for (const name of ["click", "before-fetch-response"]) addEventListener(`turbo:${name}`, prepare, true);
  for (const library of ["turbo", "turbolinks"]) {
    real(document).addEventListener(`${library}:before-cache`, () => {
      const { body, documentElement } = real(document);
      for (const root of roots2.values()) root.cached = true;
      prepare();
      afterCopy(() => {
        if (!body.isConnected) return;
        if (documentElement.hasAttribute("aria-busy")) copied = body;
        else {
          if (locked) dropCopies();
          locked = false;
        }
      });
    });
  }
  return (next, swap) => {
    const { body } = real(document);
    const wasOpen = modalIsOpen(roots2);
    depart(roots2, next, () => {
      if (wasOpen && looksLocked()) afterCopy(dropCopies);
      swap();
    });
    if (copied === body) copyAgain(body);
    copied = void 0;
    locked = false;
  };
}
var afterCopy;
var init_snapshots = __esm({
  "js/client/turbo/snapshots.ts"() {
    "use strict";
    init_portals();
    init_real();
    init_cached_portals();
    init_departure();
    init_events();
    init_locks();
    afterCopy = (task) => queueMicrotask(() => setTimeout(task, 1));
  }
});

// js/client/turbo/swaps.ts
function interceptSwaps(swappers) {
  const html = real(document).documentElement;
  html.replaceChild = (next, current) => {
    const swap = () => Node.prototype.replaceChild.call(html, next, current);
    const name = current.nodeName.toLowerCase();
    if ((name === "head" || name === "body") && next.nodeName === current.nodeName && current.parentNode === html) {
      swappers[name](next, swap);
    } else swap();
    return current;
  };
  const wrapBody = () => {
    const { body } = real(document);
    body.replaceWith = (...nodes) => {
      const swap = () => Element.prototype.replaceWith.apply(body, nodes);
      if (nodes[0] instanceof HTMLBodyElement && body.isConnected) swappers.body(nodes[0], swap);
      else swap();
    };
  };
  wrapBody();
  addEventListener("turbo:before-render", wrapBody, true);
}
var init_swaps = __esm({
  "js/client/turbo/swaps.ts"() {
    "use strict";
    init_real();
  }
});

// js/client/turbo/turbolinks-history.ts
function shareHistoryWithTurbolinks() {
  const controller = realGlobal("Turbolinks")?.controller;
  if (!controller) return;
  const pages = /* @__PURE__ */ new Map([[location.href, controller.restorationIdentifier]]);
  for (const method of ["pushState", "replaceState"]) {
    const original = history[method];
    history[method] = (...details) => {
      original.apply(history, details);
      pages.set(location.href, controller.restorationIdentifier);
    };
  }
  addEventListener("popstate", ({ state }) => {
    const page = pages.get(location.href);
    if (state?.turbolinks || !page || page === controller.restorationIdentifier) return;
    controller.historyPoppedToLocationWithRestorationIdentifier(location.href, page);
  });
}
var init_turbolinks_history = __esm({
  "js/client/turbo/turbolinks-history.ts"() {
    "use strict";
    init_real();
  }
});

// js/client/turbo/typed-text.ts
function differsFromMarkup(field) {
  const form = real(document).createElement("form");
  const copy = form.appendChild(field.cloneNode(true));
  real(form).reset();
  return stateOf(field) !== stateOf(copy);
}
function keepTypedText(applies = inSlot) {
  const fields = [...real(document).querySelectorAll("input:not([type=hidden]),textarea,select")];
  const edited = new WeakSet(fields.filter(differsFromMarkup));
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
var inSlot, stateOf;
var init_typed_text = __esm({
  "js/client/turbo/typed-text.ts"() {
    "use strict";
    init_markup();
    init_real();
    init_events();
    inSlot = (field) => real(field).closest(`[${SLOT}]`);
    stateOf = (field) => String([field.value, field.checked, ...[...field.selectedOptions ?? []].map(({ index }) => index)]);
  }
});

// js/client/turbo/index.ts
var turbo_exports = {};
__export(turbo_exports, {
  start: () => start
});
function start(roots2, firstBody) {
  handleMorphs(roots2);
  keepTypedText();
  handleModals(roots2);
  interceptSwaps({ head: keepHead(), body: handleSnapshots(roots2) });
  handleHeadTags(roots2);
  handleScriptStyles();
  handleContentStreams(roots2);
  shareHistory(roots2, firstBody);
  shareHistoryWithTurbolinks();
}
var init_turbo = __esm({
  "js/client/turbo/index.ts"() {
    "use strict";
    init_content_stream();
    init_error_pages();
    init_head_tags();
    init_history();
    init_modals();
    init_morph();
    init_snapshots();
    init_swaps();
    init_turbolinks_history();
    init_typed_text();
  }
});

// js/client/names.ts
function componentIn(value, key, members = []) {
  const namesake = member(value, key.replace(/.*[/.]/s, ""));
  return [value, member(value, "default"), namesake].map((owner) => members.reduce(member, owner)).find(isComponent);
}
var member, isComponent;
var init_names = __esm({
  "js/client/names.ts"() {
    "use strict";
    member = (value, name) => Object.hasOwn(Object(value), name) ? value[name] : void 0;
    isComponent = (value) => typeof value === "function" || !!member(value, "$$typeof");
  }
});

// js/client/react/loaders.ts
var loaders_exports = {};
__export(loaders_exports, {
  renderable: () => renderable
});
import { createElement as createElement2, lazy } from "react";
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
var adapters, renderable;
var init_loaders = __esm({
  "js/client/react/loaders.ts"() {
    "use strict";
    init_names();
    adapters = /* @__PURE__ */ new WeakMap();
    renderable = ({ component, loaderName }) => loaderName ? adapters.get(component) ?? adapt(component, loaderName) : component;
  }
});

// js/client/react/renderer.ts
init_real();

// js/client/turbo/loader.ts
init_real();
var turbo2 = () => realGlobal("Turbo");
function awaitTurbo(roots2) {
  const early = new AbortController();
  const meta = (name) => Object.assign(real(document).createElement("meta"), { name, content: "no-cache" });
  const uncached = [meta("turbo-cache-control"), meta("turbolinks-cache-control")];
  const locks = new MutationObserver(
    () => (turbo2() || realGlobal("Turbolinks")) && real(document).head.append(...uncached)
  );
  let firstBody;
  const load = async () => {
    const { start: start2 } = await Promise.resolve().then(() => (init_turbo(), turbo_exports));
    if (early.signal.aborted) return;
    early.abort();
    locks.disconnect();
    for (const tag of uncached) tag.remove();
    start2(roots2, firstBody);
  };
  const prefetch = () => load().catch(() => {
  });
  const need = () => load().catch((cause) => reportError(new Error("react_mount: could not load its code for Turbo", { cause })));
  const on = (type, listener) => addEventListener(type, listener, { capture: true, signal: early.signal });
  for (const name of ["render", "frame-render", "stream-render", "morph-element"]) {
    on(`turbo:before-${name}`, (event) => {
      const { type, target, detail } = event;
      const plainVisit = detail.newBody && detail.render === turbo2()?.PageRenderer?.renderElement;
      if (detail.held || plainVisit || !(detail.render ? firstBody : roots2.has(target))) return;
      const later = { ...detail, held: true };
      const allowed = need().then(
        () => target?.dispatchEvent(new CustomEvent(type, { detail: later, bubbles: true, cancelable: true }))
      );
      event.stopImmediatePropagation();
      if (detail.newStream) detail.render = async (stream) => await allowed && later.render(stream);
      else {
        event.preventDefault();
        detail.render = (...elements) => later.render(...elements);
        allowed.then((go) => go && detail.resume?.());
      }
    });
  }
  for (const library of ["turbo", "turbolinks"]) {
    on(`${library}:before-cache`, () => {
      for (const root of roots2.values()) root.cached = true;
      prefetch();
    });
  }
  on("react-mount:mounted", () => {
    if (realGlobal("Turbolinks")) prefetch();
    customElements.whenDefined("turbo-stream").then(prefetch);
  });
  customElements.whenDefined("turbo-stream").then(() => {
    const { history: history2 } = turbo2().session;
    removeEventListener("popstate", history2.onPopState);
    addEventListener("popstate", async (event) => {
      const page = event.state?.turbo?.restorationIdentifier;
      if (firstBody && (!page || page === history2.restorationIdentifier)) await need();
      history2.onPopState(event);
    });
  });
  return () => {
    if (early.signal.aborted) return;
    const { body } = real(document);
    firstBody ??= body;
    locks.observe(body, { attributes: true, childList: true });
    locks.observe(document, { subtree: true, attributeFilter: ["inert", "aria-hidden"] });
  };
}

// js/client/react/head.ts
init_markup();
init_real();
var contextText = "";
var context = {};
function pageContext() {
  const text = real(document).head.querySelector("meta[name=react-mount-context]")?.content ?? "";
  if (text !== contextText) context = parseProps(text);
  contextText = text;
  return context;
}
function watchHead(contextChanged) {
  let known;
  const observer = new MutationObserver((records) => {
    for (const { target, removedNodes } of records) {
      for (const node of removedNodes)
        if (target.nodeName === "HEAD" && !node.parentNode) new DocumentFragment().append(node);
    }
    if (known !== pageContext()) contextChanged();
    watch();
  });
  const watch = () => {
    known = pageContext();
    for (const node of real(document).querySelectorAll("html,head")) observer.observe(node, { childList: true });
  };
  watch();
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
init_loaders();
import { createElement as createElement3 } from "react";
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
watchHead(() => {
  for (const root of roots.values()) root.render(true);
});
var guardPage = awaitTurbo(roots);
function replayServerConsole(element) {
  const lines = JSON.parse(real(element).getAttribute("data-react-console") ?? "[]");
  real(element).removeAttribute("data-react-console");
  for (const [level, text] of lines) console[level]("[server]", text);
}
var createRenderer = (App) => async (island, match) => {
  const component = match.loaderName ? (await Promise.resolve().then(() => (init_loaders(), loaders_exports))).renderable(match) : match.component;
  const createRoot2 = await loadRoot(island);
  const prepareReplay2 = await loadReplay(island);
  return () => {
    guardPage();
    if (true) replayServerConsole(island.element);
    prepareReplay2();
    return createRoot2(component, App);
  };
};
export {
  createRenderer
};
