// What an app's compiler sees. It would otherwise check the whole driver, with the app's own options and React types.
import type { ReactMount } from "./types";

export type * from "./types";

export declare const start: ReactMount["start"];
export declare const register: ReactMount["register"];
export declare const mount: ReactMount["mount"];
export declare const update: ReactMount["update"];
export declare const unmount: ReactMount["unmount"];
