import { idle } from "./idle";
import { interaction } from "./interaction";
import { media } from "./media";
import type { Trigger } from "./trigger";
import { visible } from "./visible";

const eager: Trigger = (_island, load) => load();

export const TRIGGERS = new Map(Object.entries({ eager, idle, visible, interaction, media }));
