import type { Render } from "../../server/renderer";
import { withHooks } from "../render-hooks";
import { adviceForUnknownName, retryServerScript } from "./server-script";

const UNKNOWN_NAME = /(?<=^".*" is not a component on the server\. ).*/s;

const withAdvice =
  (render: Render): Render =>
  async (request) => {
    const reply = await render(request);
    const { error } = reply.header;
    if (error) error.message = error.message.replace(UNKNOWN_NAME, adviceForUnknownName);
    return reply;
  };

export const around = (render: Render): Render => withHooks(async () => retryServerScript())(withAdvice(render));
