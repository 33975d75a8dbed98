/**
* What the page's import map has under a prefix, for `register`. Each module is loaded by its first island.
*
*     register(pinnedUnder("components")); // pin_all_from "app/javascript/components", under: "components"
*/
export declare function pinnedUnder(prefix: string): Record<string, () => Promise<unknown>>;
