// "react-mount-rails/react": what components import. Each export has its own file, so a bundle holds only those in use.

export type { AskError } from "../client/ask/error";
export { Form } from "./form/form";
export type { FormErrors, FormFailure, FormProps, FormResult, FormState } from "./form/types";
export { use } from "./use";
export type { IslandHandle, ReloadOptions } from "./use-island";
export { useIsland } from "./use-island";
