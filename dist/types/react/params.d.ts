export type Param = string | number | boolean | null | undefined | Param[] | {
	[name: string]: Param;
};
export type Params = Record<string, Param> | URLSearchParams;
/** Lays params over an address's own, nested as Rails reads them. A null removes one. */
export declare function withParams(url: URL, params: Params): URL;
