// The part of the replay that every island waits for. The rest is downloaded only when a user has done something.

import { isInBlock } from "../blocks/in-block";
import type { Island } from "../island";
import { attributeOf, HYDRATE, SEALED, STATUS } from "../markup";
import { real } from "../real";
import { fieldsIn, isDehydrated, isEdited, lateFieldsIn } from "../replay/probes";
import type { Replay } from "../replay/replay";
import { seekAnchor } from "./arrival";

/** Gets ready to give a component what the user did before it came. Call the result just before React takes over. */
export async function loadReplay(island: Island): Promise<() => void> {
  const { element, missed } = island;
  const node = real(element);
  const hydrates = node.hasAttribute(HYDRATE);
  let replay: Replay | undefined;

  const load = async (): Promise<Replay> => {
    const module = await import("../replay/replay").catch((cause) => {
      throw new Error("could not load the code for early input", { cause });
    });
    replay ??= new module.Replay(island);
    return replay;
  };
  const play = (): unknown =>
    load().then(
      (loaded) => loaded.start(),
      (error: Error) => {
        if (missed.size) island.report(error.message, error.cause);
        missed.clear();
      },
    );
  const isLate = (target: unknown): boolean => hydrates && isDehydrated(target as Element, element);

  // The fields of a page from Turbo's cache were edited under React, and the component has heard of that.
  const edited = (hydrates || !node.hasAttribute(SEALED)) && fieldsIn(element).some(isEdited);
  // If this download fails, so does the island. Its HTML then stays, with all that was typed in it.
  if (missed.size || edited || node.matches(":focus-within")) await (await load()).prepare(edited);

  return () => {
    seekAnchor(element);
    island.settled = () => {
      replay?.keepTyping();
      // React ignores events until it has finished the commit.
      setTimeout(() => (replay || missed.size || (hydrates && lateFieldsIn(element)[0])) && play());
    };
    island.gate = (event) => {
      const target = event.target as Element;
      if (replay?.playing) return false;
      if (isLate(target)) {
        // React stops an event that it can't handle yet, which would keep it from a block and from the page.
        event.stopPropagation = () => {
          if (event.currentTarget !== element || event.eventPhase > 2) Event.prototype.stopPropagation.call(event);
        };
      } else if (attributeOf(element, STATUS) !== "pending" && node.hasAttribute(SEALED)) {
        if ([...missed.keys()].every((earlier) => isLate(earlier.target)) || isInBlock(target, element)) return false;
        // This event waits its turn behind those that are about to be played.
        event.stopPropagation();
      }
      play();
      return true;
    };
  };
}
