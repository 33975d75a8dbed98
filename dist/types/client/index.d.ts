import type { ReactMount } from "./types.js";
export type * from "./types.js";
export declare const start: ReactMount["start"];
export declare const register: ReactMount["register"];
export declare const mount: ReactMount["mount"];
export declare const update: ReactMount["update"];
export declare const unmount: ReactMount["unmount"];
