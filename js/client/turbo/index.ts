// What mounted islands need on a page with Turbo or Turbolinks. loader.ts fetches it after the first mount.
import type { Roots } from "../react/island-root";
import { handleContentStreams } from "./content-stream";
import { shareHistory } from "./history";
import { handleModals } from "./modals";
import { handleMorphs } from "./morph";
import { handleSnapshots } from "./snapshots";
import { keepTypedText } from "./typed-text";

/** `firstBody` is that of the page on which the first island mounted. */
export function start(roots: Roots, firstBody: Element): void {
  handleMorphs(roots);
  keepTypedText();
  handleModals(roots);
  handleSnapshots(roots);
  handleContentStreams(roots);
  shareHistory(roots, firstBody);
}
