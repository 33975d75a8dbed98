// Gives an island promises for its deferred props. Only a page that has one loads this, and it needs no React.
import type { Island } from "../island";
import { attributeOf, HYDRATE, parseProps, propsTextOf } from "../markup";
import { real } from "../real";
import type { Props } from "../types";
import { DEFERRED, type Description, describe } from "./description";
import { askError } from "./error";
import { questionFor, sourceOf } from "./question";
import { ask } from "./request";
import { DEFERRED_DIGEST, fulfilled, rejected, tracked } from "./settled";

/** The values that have come. They are in the markup so that a page from Turbo's cache has them. */
const RESOLVED = "data-react-resolved";

/** React 18 keeps the digest from the error, and gives the server's message, or in production a number. */
const isOurFallback = (error: unknown): boolean =>
  error instanceof Error &&
  ((error as { digest?: string }).digest === DEFERRED_DIGEST || /#419;|^react_mount: the deferred/.test(error.message));

const resolvedIn = (element: Element): Props => parseProps(attributeOf(element, RESOLVED) ?? "");

/** One rendering of an island by Rails. A morph brings another. */
interface Round {
  text: string | null;
  description: Description;
  promises: Map<string, Promise<unknown>>;
}

/** Each prop has a request of its own, so that a slow one holds up no other. */
async function fetchValue(island: Island, prop: string): Promise<unknown> {
  const { element, name } = island;
  const text = attributeOf(element, DEFERRED);
  const question = { ...questionFor(element, name), alone: false, only: [prop] };
  const { props } = await ask(sourceOf(element, location.href), question);
  if (!Object.hasOwn(props, prop)) throw askError(name, [prop], { reason: "gone" });

  if (attributeOf(element, DEFERRED) === text) {
    real(element).setAttribute(RESOLVED, JSON.stringify({ ...resolvedIn(element), ...props }));
    island.root?.render();
  }
  return props[prop];
}

function begin(island: Island, before?: Round): Round {
  const { element } = island;
  const description = describe(element);
  const { names, errors = {}, url, id, keys, records } = description;
  const round: Round = { text: attributeOf(element, DEFERRED), description, promises: new Map() };
  const known = { ...resolvedIn(element), ...parseProps(propsTextOf(element)) };
  // Its records are the same, and so is either its id or the rest of its props.
  const earlier = before?.description;
  const isSame = earlier?.url === url && (id ? earlier?.records === records : earlier?.keys?.[1] === keys?.[1]);

  const promiseOf = (prop: string): Promise<unknown> => {
    if (Object.hasOwn(known, prop)) return fulfilled(known[prop]);
    if (!url) return rejected(askError(island.name, [prop], { reason: "raised", detail: errors[prop] }));

    const next = tracked(fetchValue(island, prop));
    const shown = isSame && before?.promises.get(prop);
    if (!shown || (shown as { status?: string }).status !== "fulfilled") return next;

    // A refresh of the same island shows the old value until the new one comes, or for good if none does.
    const swap = (): void => {
      round.promises.set(prop, next);
      island.root?.render(true);
    };
    next.then(swap, (error) => island.stopped || island.report("keeps an old value", error));
    return shown;
  };
  for (const prop of names) round.promises.set(prop, promiseOf(prop));
  if (description.afresh) real(element).removeAttribute(HYDRATE);
  return round;
}

/** Starts the requests. It may be called again. */
export function run(island: Island): void {
  if (island.promised || island.stopped || island.manual) return;
  const { element, report } = island;
  let round = begin(island);
  /** The values that are among the island's props, from a block that ran in place, a reload or a stream. */
  const given = new Map<string, [json: string, promise: Promise<unknown>]>();

  /** Whether Rails has rendered the island again. */
  const renew = (): boolean => {
    if (island.stopped || round.text === attributeOf(element, DEFERRED)) return false;
    round = begin(island, round);
    return true;
  };

  island.promised = (props) => {
    renew();
    for (const prop of round.description.names.filter((one) => Object.hasOwn(props, one))) {
      const json = JSON.stringify(props[prop]);
      if (given.get(prop)?.[0] !== json) given.set(prop, [json, fulfilled(props[prop])]);
      round.promises.set(prop, given.get(prop)?.[1] as Promise<unknown>);
    }
    return Object.fromEntries(round.promises);
  };
  island.report = (problem, cause) => isOurFallback(cause) || report(problem, cause);

  const morphs = new MutationObserver(() =>
    island.stopped ? morphs.disconnect() : renew() && island.root?.render(true),
  );
  morphs.observe(element, { attributeFilter: [DEFERRED] });
}
