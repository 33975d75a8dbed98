export type Lookup = (name: string) => unknown;
/** What webpack's `require.context` returns. */
export interface RequireContext {
	(request: string): unknown;
	keys?(): string[];
}
/** Finds "Comments.NewForm" on `window`. */
export declare function fromGlobal(name: string): unknown;
/** Finds "items/index", or "items.Index.Header" in the file "items". A file that throws is not passed over. */
export declare const fromContext: (context: RequireContext) => Lookup;
export declare const firstOf: (lookups: Lookup[]) => Lookup;
