export type { AskError } from "../client/ask/error.js";
export { Form } from "./form/form.js";
export type { FormErrors, FormFailure, FormProps, FormResult, FormState } from "./form/types.js";
export { use } from "./use.js";
export type { IslandHandle, ReloadOptions } from "./use-island.js";
export { useIsland } from "./use-island.js";
