import { createContext, createElement, useContext } from "react";
import type { Scope, ScopeHolder } from "../client/react/scope";
import type { Props } from "../client/types";
import type { Params } from "./params";
import { reloader } from "./reload";

export interface ReloadOptions<Name extends string = string> {
  /** The props to bring, by the component's names for them. The default is all. */
  only?: Name[];
  /** Laid over the query of the island's address, for this request alone. */
  params?: Params;
}

export interface IslandHandle<IslandProps = Props, Context = Props> {
  /** The values of `react_context`. */
  context: Context;
  /** Asks Rails for new props, renders them in a transition, and resolves to them. It is the same on every render. */
  reload<Name extends keyof IslandProps & string>(
    options?: ReloadOptions<Name>,
  ): Promise<{ [Key in Name]: Awaited<IslandProps[Key]> }>;
}

const reloads: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();

const onServer = (): never => {
  throw new Error("react_mount: reload needs a browser. Call it from an effect or an event handler.");
};

/**
 * The island that this component is in.
 *
 *   const { context, reload } = useIsland();
 *   await reload({ only: ["rows"], params: { page: 2 } });
 */
export function useIsland<IslandProps = Props, Context = Props>(): IslandHandle<IslandProps, Context> {
  const scope = useContext((createElement as ScopeHolder).island ?? createContext<Scope | null>(null));
  if (!scope) throw new Error("react_mount: useIsland works only in a component that is inside an island.");

  const [context, root] = scope;
  if (root && !reloads.has(root)) reloads.set(root, reloader(root));
  return { context, reload: root ? reloads.get(root) : onServer } as IslandHandle<IslandProps, Context>;
}
