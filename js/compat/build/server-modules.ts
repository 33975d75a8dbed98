import { withHooks } from "../render-hooks";
import { retryServerScript } from "./server-script";

export const around = withHooks(async () => retryServerScript());
