import type { Registration } from "../client/types.js";
/**
* Prerenders for Rails, which runs the bundle. It takes what `register` takes.
*
*     serve(import.meta.glob("./components/**"));
*/
export declare function serve(components?: Registration): void;
