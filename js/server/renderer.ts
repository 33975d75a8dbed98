import { createElement, type ReactElement } from "react";
import { SLOT } from "../client/markup";
import { componentIn, matchName } from "../client/names";
import { islandTree, renderable } from "../client/react/tree";
import { resolve } from "../client/resolution";
import type { Component, ServerHook } from "../client/types";
import { ASSET_BASE } from "./asset-base";
import { recording, Transcript } from "./console";
import { registrations } from "./facade";
import { type Markup, renderAtOnce, renderWhenReady } from "./html";
import type { Frame, ReplyHeader, RequestHeader } from "./protocol";
import { sortTags } from "./tags";

export interface AppModules {
  app?: () => Promise<{ default?: Component }>;
  hook?: () => Promise<{ default: ServerHook }>;
  components: Record<string, () => Promise<unknown>>;
  /** Wraps every render. */
  around?: (render: Render) => Render;
}

type Request = Frame<RequestHeader>;
type Reply = Frame<ReplyHeader>;

/** Never throws. The reply comes at once when the component is loaded and doesn't suspend. */
export type Render = (request: Request) => Reply | Promise<Reply>;

interface Loaded {
  component: Component;
  App?: Component;
  hook?: ServerHook;
}

// Rails fills the inner element, so the block's HTML, with its CSRF tokens, never comes here or goes in a cache.
const slotElement = (name: string): ReactElement =>
  // biome-ignore lint/security/noDangerouslySetInnerHtml: slot names are word characters.
  createElement("slot", { key: name, dangerouslySetInnerHTML: { __html: `<slot ${SLOT}="${name}"></slot>` } });

function describeError(error: unknown): ReplyHeader["error"] {
  const { name, message, stack } =
    error instanceof Error ? error : { name: "Error", message: String(error), stack: "" };
  const frames = (stack ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  return { type: name, message: message.toWellFormed(), stack: frames.map((line) => line.trim().toWellFormed()) };
}

function render(loaded: Loaded, { header, body }: Request, transcript: Transcript): Reply | Promise<Reply> {
  const props = JSON.parse(body);
  for (const slot of header.slots) props[slot] = slotElement(slot);
  const tree = islandTree(loaded.component, props, loaded.App, header.context);
  let collector = loaded.hook?.();

  const withAssets = (html: string): string => html.replaceAll(ASSET_BASE, () => header.assetBase);
  const reply = ({ hoisted, html }: Markup): Reply => ({
    header: sortTags(withAssets(hoisted + (collector?.styles(html) ?? "")).toWellFormed()),
    body: withAssets(html),
  });

  const linesBefore = transcript.lines.length;
  const markup = renderAtOnce(collector?.wrap(tree) ?? tree, header.idPrefix);
  if (markup) return reply(markup);

  // The second attempt prints and collects it all again.
  transcript.lines.length = linesBefore;
  collector = loaded.hook?.();
  return renderWhenReady(collector?.wrap(tree) ?? tree, header.idPrefix, header.timeoutMs).then(reply);
}

export function createRenderer(modules: AppModules): Render {
  const loaded = new Map<string, Loaded>();

  async function load(name: string): Promise<Loaded> {
    const App = (await modules.app?.())?.default;
    const hook = (await modules.hook?.())?.default;
    const match = matchName(name, modules.components);
    const built = match && componentIn(await modules.components[match.key]?.(), match.key, match.members);
    // The browser reports collisions.
    const found = await resolve(name, registrations, [built, null], () => {});
    const fix = "Register it in _app or, if the server bundle is your own, build that again.";
    if (!found) throw new ReferenceError(`"${name}" is not a component on the server. ${fix}`);

    const result = { component: renderable(found[0]), App, hook };
    loaded.set(name, result);
    return result;
  }

  const answer: Render = (request) => {
    const transcript = new Transcript();
    const failure = (error: unknown): Reply => ({ header: { error: describeError(error) }, body: "" });
    const finish = (reply: Reply): Reply => {
      transcript.open = false;
      if (transcript.lines.length) reply.header.logs = transcript.lines;
      return reply;
    };

    try {
      const reply = recording(transcript, () => {
        const ready = loaded.get(request.header.name);
        if (ready) return render(ready, request, transcript);
        return load(request.header.name).then((result) => render(result, request, transcript));
      });
      return reply instanceof Promise ? reply.catch(failure).then(finish) : finish(reply);
    } catch (error) {
      return finish(failure(error));
    }
  };
  return modules.around?.(answer) ?? answer;
}
