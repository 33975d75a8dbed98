import type { Parameters } from "fast-check";

const { SEED = "1", SCALE = "1" } = process.env;

/** Reads SEED and SCALE as spec/hardening/support/properties.rb does. fast-check prints a failure's seed. */
export const seeded = <Case>(numRuns: number): Parameters<Case> => ({
  numRuns: numRuns * Number(SCALE),
  seed: SEED === "random" ? undefined : Number(SEED),
});
