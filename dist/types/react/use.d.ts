/** The fields by which React 19 reads a promise without waiting. */
export type Tracked<Value> = PromiseLike<Value> & {
	status?: string;
	value?: Value;
	reason?: unknown;
};
/**
* React 19's `use` for a promise, on React 18 and Preact too. It suspends until there is a value, and throws a rejection.
*
*   const total = use(stats);
*/
export declare function use<Value>(promise: PromiseLike<Value>): Value;
