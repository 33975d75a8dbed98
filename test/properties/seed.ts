import type { Parameters } from "fast-check";

const { SEED = "1" } = process.env;

/** SEED=7 tries other cases than the usual ones, and SEED=random new ones. fast-check prints a failure's seed. */
export const seeded = <Case>(numRuns: number): Parameters<Case> => ({
  numRuns,
  seed: SEED === "random" ? undefined : Number(SEED),
});
