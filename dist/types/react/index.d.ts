export { Form } from "./form/form.js";
export type { FormErrors, FormFailure, FormProps, FormResult, FormState } from "./form/types.js";
export { use } from "./use.js";
