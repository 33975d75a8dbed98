import { type ForwardRefExoticComponent, type RefAttributes } from "react";
import type { FormProps } from "./types.js";
/**
* A form that submits its named fields to a Rails action.
*
*     <Form action={url} method="patch">
*       {({ errors, processing }) => <>…{errors.title?.[0]}…</>}
*     </Form>
*/
export declare const Form: ForwardRefExoticComponent<FormProps & RefAttributes<HTMLFormElement>>;
