import { destroy, type FetchResponse, patch } from "@rails/request.js";
import type { Decimal, IsoDate } from "./formats";

export interface LedgerRecord {
  id: number;
  date: IsoDate;
  title: string;
  amount: Decimal;
}

/** Messages for the user. None means that the change was made. */
export type Problems = string[];

// request.js adds the CSRF token, and hands the reply to Turbo, which gives the islands their new props.
const responseKind = "turbo-stream";

async function problemsOf(request: Promise<FetchResponse>): Promise<Problems> {
  try {
    const response = await request;
    if (response.ok) return [];
    if (response.contentType === "application/json") return (await response.json).errors;
    return ["The change was refused. Reload the page and try again."];
  } catch {
    return ["The server could not be reached. Try again."];
  }
}

export const updateRecord = (id: number, fields: FormData): Promise<Problems> =>
  problemsOf(patch(`/records/${id}`, { body: fields, responseKind }));

export const deleteRecord = (id: number): Promise<Problems> => problemsOf(destroy(`/records/${id}`, { responseKind }));
