import type { FormErrors } from "./types";

const isText = (value: unknown): value is string => typeof value === "string";

const camelize = (key: string): string => key.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());

/** The JSON of a 422 as errors, if it holds messages and nothing else. Rails' own `{ status: 422, error }` doesn't. */
export function errorsIn(data: unknown): FormErrors | undefined {
  const found = (data as { errors?: unknown } | undefined)?.errors ?? data;
  const byName = isText(found) || Array.isArray(found) ? { base: found } : (found ?? {});
  const errors: Record<string, string[]> = {};

  for (const [key, value] of Object.entries(byName)) {
    const messages: unknown[] = [value].flat();
    if (!messages.every(isText)) return;
    if (messages.length) errors[key === "error" && isText(value) ? "base" : key] = messages;
  }
  const entries = Object.entries(errors);
  // An app that camelizes its props looks for `firstName`. A list of all errors still has each message once.
  for (const [key, value] of entries) {
    if (!Object.hasOwn(errors, camelize(key))) Object.defineProperty(errors, camelize(key), { value });
  }
  return entries.length ? errors : undefined;
}
