import { realGlobal } from "../real";
import type { Trigger } from "./trigger";

const DEADLINE_MS = 2000;
const FALLBACK_DELAY_MS = 200;

export const idle: Trigger = (_island, load) => {
  // Safari has no requestIdleCallback.
  if (realGlobal("requestIdleCallback")) requestIdleCallback(load, { timeout: DEADLINE_MS });
  else setTimeout(load, FALLBACK_DELAY_MS);
};
