import { real } from "../real";
import type { Arrival } from "./anchor";

/** Stays empty until Turbo makes a visit. */
const arrival: Arrival = {};

addEventListener("turbo:visit", (event) => {
  arrival.action = (event as CustomEvent).detail.action;
});
addEventListener("turbo:load", () => {
  arrival.top = arrival.action ? scrollY : 0;
});

/** The browser looked for the address's anchor before this island had rendered, so it is looked for again. */
export function seekAnchor(island: Element): void {
  const top = scrollY;
  const seek = (): unknown =>
    location.hash &&
    // Without this code the page is only not scrolled, which is no reason to report an island.
    import("./anchor").then(({ followAnchor }) => followAnchor(island, arrival, top), console.warn);
  real(island).addEventListener("react-mount:mounted", seek, { once: true });
}
