export type AskReason = "raised" | "redirected" | "gone" | "refused" | "offline" | "ambiguous";
/** Why a deferred prop or a reload has failed. Its `name` is "AskError". */
export interface AskError extends Error {
	reason: AskReason;
	/** Where a redirect leads, if it was the controller's own. */
	location?: string;
	/** The status of a refusal. */
	status?: number;
}
export type Failure = Pick<AskError, "reason" | "location" | "status"> & {
	detail?: string;
	cause?: unknown;
};
export declare function askError(name: string, only: string[] | undefined, { detail, cause, ...facts }: Failure): AskError;
