import { type TurboGlobal, turbo } from "./events";

interface EntryState {
  turbo?: { restorationIdentifier: string };
}

/**
 * Turbo ignores history entries that a client-side router made, so going back to one from another page would change the
 * address and nothing else. Such entries are marked as part of their page, and moves within a page are the router's.
 */
export function shareHistoryWithRouters(): void {
  const routedPages = new Set<string | undefined>();

  // The router has to hear popstate, so the event can't be stopped. Turbo's listener is told of fewer.
  function filterPopState({ session }: TurboGlobal): void {
    const { onPopState } = session.history;
    removeEventListener("popstate", onPopState);
    session.history.onPopState = (event) => {
      const page = (event.state as EntryState | null)?.turbo?.restorationIdentifier;
      if (page !== session.restorationIdentifier || !routedPages.has(page)) onPopState(event);
    };
    addEventListener("popstate", session.history.onPopState);
  }

  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method];
    history[method] = (state, ...rest) => {
      const page = (history.state as EntryState | null)?.turbo;
      const library = turbo();
      // React Router, TanStack Router and the history package all give their entries a key.
      const routed = library && page && state?.key && !state.turbo;
      if (routed) {
        if (!routedPages.size) filterPopState(library);
        routedPages.add(page.restorationIdentifier);
      }
      original.call(history, routed ? { ...state, turbo: page } : state, ...rest);
    };
  }
}
