import { idle } from "./idle";
import { media } from "./media";
import type { Trigger } from "./trigger";
import { visible } from "./visible";

const eager: Trigger = (_island, load) => load();

/** A user's action wakes any island, so this one has nothing more to wait for. */
const interaction: Trigger = () => {};

export const TRIGGERS = new Map(Object.entries({ eager, idle, visible, interaction, media }));
