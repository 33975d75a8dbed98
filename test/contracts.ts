import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Reads a fixture that the Ruby specs read too. */
export const contract = (name: string) =>
  JSON.parse(readFileSync(join(import.meta.dirname, `../spec/fixtures/contracts/${name}.json`), "utf8"));
