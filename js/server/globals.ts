// The keys, for Symbol.for, of the functions that the server's build makes the app's chunks call.

/** Given a file's name, returns its URL. */
export const ASSET_URL = "react-mount-rails/asset-url";

/** Given a chunk's URL, and whether it has begun to run or ended. */
export const CHUNK_RUNS = "react-mount-rails/chunk-runs";

/** The source of an expression that reads one of them. */
export const globalNamed = (key: string): string => `globalThis[Symbol.for(${JSON.stringify(key)})]`;
