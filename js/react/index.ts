// "react-mount-rails/react": what components import. Each export has its own file, so a bundle holds only those in use.
export { Form } from "./form/form";
export type { FormErrors, FormFailure, FormProps, FormResult, FormState } from "./form/types";
export { use } from "./use";
