import type { Props } from "../client/types.js";
import type { Params } from "./params.js";
export interface ReloadOptions<Name extends string = string> {
	/** The props to bring, by the component's names for them. The default is all. */
	only?: Name[];
	/** Laid over the query of the island's address, for this request alone. */
	params?: Params;
}
export interface IslandHandle<
	IslandProps = Props,
	Context = Props
> {
	/** The values of `react_context`. */
	context: Context;
	/** Asks Rails for new props, renders them in a transition, and resolves to them. It is the same on every render. */
	reload<Name extends keyof IslandProps & string>(options?: ReloadOptions<Name>): Promise<{ [Key in Name]: Awaited<IslandProps[Key]> }>;
}
/**
* The island that this component is in.
*
*   const { context, reload } = useIsland();
*   await reload({ only: ["rows"], params: { page: 2 } });
*/
export declare function useIsland<
	IslandProps = Props,
	Context = Props
>(): IslandHandle<IslandProps, Context>;
