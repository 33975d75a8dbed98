// @vitest-environment happy-dom
import { Component, createElement, memo, useEffect } from "react";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import * as client from "../../js/client/index";
import ujs from "../../js/compat/ujs/index";
import { fromContext, fromGlobal } from "../../js/compat/ujs/lookups";
import { createUJS } from "../../js/compat/ujs/ujs";

const saying = (text: string) => () => createElement("p", null, text);
const island = (name: string, id = "") => `<div data-react-class="${name}" id="${id}"></div>`;
const shows = (text: string) => vi.waitFor(() => expect(document.body.textContent).toBe(text), 10_000);
const reportError = vi.fn();
const cleanUp = vi.fn();

function Marked() {
  useEffect(() => cleanUp, []);
  return "x";
}

/** Behaves as webpack's does. */
function context(modules: Record<string, unknown>) {
  const load = (request: string) => {
    if (!Object.hasOwn(modules, request)) throw new Error(`Cannot find module '${request}'`);
    return modules[request];
  };
  return Object.assign(load, { keys: () => Object.keys(modules) });
}

beforeEach(() => void vi.stubGlobal("reportError", reportError.mockClear()));
afterEach(() => {
  document.body.innerHTML = "";
  vi.unstubAllGlobals();
});

describe("a context", () => {
  const [Index, Header] = [saying("index"), saying("header")];
  const find = fromContext(
    context({
      "./items/index": { default: Index },
      "./items": { Index: { Header }, Whole: { default: Header } },
      "./Common": Index,
      "./Typed.tsx": { Typed: Header },
    }),
  );

  it.each([
    ["items/index", Index],
    ["items.Index.Header", Header],
    ["items.Whole", Header],
    ["Common", Index],
    ["Typed", Header],
    ["items.Missing", undefined],
    ["Common.constructor", undefined],
    ["Missing", undefined],
  ])("looks up %s", (name, component) => expect(find(name)).toBe(component));

  it("doesn't hide a file that throws", () => {
    const broken = Object.assign(() => JSON.parse("{"), { keys: () => ["./Broken"] });
    expect(() => fromContext(broken)("Broken")).toThrow(SyntaxError);
  });
});

describe("window", () => {
  const Comments = { NewForm: saying("form"), Kept: memo(saying("kept")), old: class extends Component {}, post() {} };
  beforeEach(() => void vi.stubGlobal("Comments", Comments).stubGlobal("Babel", { default: Comments.NewForm }));

  it.each([
    ["Comments.NewForm", Comments.NewForm],
    ["window.Comments.Kept", Comments.Kept],
    ["Comments.old", Comments.old],
    ["Babel", Comments.NewForm],
  ])("has %s", (name, component) => expect(fromGlobal(name)).toBe(component));

  it.each([
    ...["eval", "Function", "Object", "setTimeout", "globalThis.eval", "ReactRailsUJS.mountComponents", "__proto__"],
    ...["Comments", "Comments.post", "Comments.NewForm.constructor", "Comments.old.prototype.constructor", "1+1", ""],
  ])("has no component %j", (name) => expect(fromGlobal(name)).toBeUndefined());
});

describe("ReactRailsUJS", () => {
  it("finds the components of several packs, and reports nothing", async () => {
    expect(window).toHaveProperty("ReactRailsUJS", ujs);
    vi.stubGlobal("Global", saying("D"));
    document.body.innerHTML = ["A", "B", "C", "Global"].map((name) => island(name)).join("");
    ujs.useContext(context({ "./A": { default: saying("A") } }));
    ujs.useContexts([context({}), context({ "./B": { default: saying("B") } })]);
    createUJS((connected) => connected(client)).useContext(context({ "./C": saying("C") }));

    await shows("ABCD");
    expect(reportError).not.toHaveBeenCalled();
  });

  it("asks a getConstructor of the app's own, also for a name that it has found before", async () => {
    const { getConstructor } = ujs;
    vi.stubGlobal("Known", saying("before"));
    document.body.innerHTML = island("Known");
    await shows("before");

    ujs.getConstructor = (name) => saying(`own ${name}`);
    document.body.innerHTML = island("Known");
    await shows("own Known");
    ujs.getConstructor = getConstructor;
  });

  it("mounts a component that was missing, once it is there and asked for", async () => {
    document.body.innerHTML = island("Late");
    await vi.waitFor(() => expect(reportError).toHaveBeenCalledOnce());

    vi.stubGlobal("Late", saying("late"));
    ujs.mountComponents();
    await shows("late");
  });

  const box = () => document.querySelector("form") as HTMLFormElement;
  it.each<[string, () => unknown, string]>([
    ["no argument", () => undefined, ""],
    ["an ancestor's selector", () => "form", "x"],
    ["its own selector", () => "#one, #three", "x"],
    ["a node", box, "x"],
    ["a jQuery object", () => ({ 0: box(), length: 1 }), "x"],
  ])("unmounts and mounts with %s", async (_, scope, left) => {
    cleanUp.mockClear();
    ujs.useContext(context({ "./Marked": Marked }));
    document.body.innerHTML = `<form>${island("Marked", "one")}${island("Marked")}</form>${island("Marked", "three")}`;
    await shows("xxx");

    ujs.unmountComponents(scope() as never);
    await shows(left);
    expect(cleanUp).toHaveBeenCalledTimes(3 - left.length);
    ujs.mountComponents(scope() as never);
    await shows("xxx");
  });

  it("takes an event's target as the scope, and mounts nothing twice", async () => {
    const Once = vi.fn(saying("x"));
    ujs.useContext(context({ "./Once": { default: Once } }));
    document.body.innerHTML = `<form>${island("Once")}</form>${island("Once")}`;
    await shows("xx");
    ujs.detectEvents();
    ujs.handleEvent("away", ujs.handleUnmount);

    box().dispatchEvent(new Event("away", { bubbles: true }));
    await shows("x");
    ujs.handleMount();
    await shows("xx");
    expect(Once).toHaveBeenCalledTimes(3);

    ujs.removeEvent("away", ujs.handleUnmount);
    box().dispatchEvent(new Event("away", { bubbles: true }));
    expect(document.body.textContent).toBe("xx");
  });

  it("explains a wrong argument", () => {
    expect(() => ujs.useContext("components" as never)).toThrow("takes a require.context");
    expect(() => Object.assign(ujs, { getConstructor: null })).toThrow("takes a function");
  });
});

describe("markup that the driver skips", () => {
  it("is neither found nor mounted", async () => {
    vi.stubGlobal("Skipped", saying("mounted"));
    document.body.innerHTML = `<p data-react-ignore>${island("Skipped").replaceAll("div", "b")}</p>${island("Skipped", "ours")}`;
    ujs.getConstructor = fromGlobal;
    ujs.mountComponents();

    await shows("mounted");
    expect(ujs.findDOMNodes().map(({ id }) => id)).toEqual(["ours"]);
  });
});
