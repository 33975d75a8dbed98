import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";

export interface ServiceOptions {
  /** Serve the parent process on a socket, in place of HTTP. */
  pipe: boolean;
  host: string;
  port: number;
  workers: number;
  memoryLimitMb: number;
  /** Import every component before listening. */
  warm: boolean;
  secret?: string;
}

const LOOPBACK = /^(localhost|::1|127(\.\d{1,3}){3})$/;
const MIN_SECRET_LENGTH = 16;

export const USAGE =
  "Usage: node renderer.mjs [--host 127.0.0.1] [--port 3800] [--workers N] [--memory-limit MB] [--warm]";

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} takes a whole number, ${least} or more, and was given "${text}".`);
}

export function parseOptions(args: string[], secret?: string): ServiceOptions {
  const { values } = parseArgs({
    args,
    options: {
      pipe: { type: "boolean", default: false },
      host: { type: "string", default: "127.0.0.1" },
      port: { type: "string", default: "3800" },
      workers: { type: "string", default: String(availableParallelism()) },
      "memory-limit": { type: "string", default: "512" },
      warm: { type: "boolean", default: false },
    },
  });

  if (!values.pipe && /[^\t -~\x80-\uffff]/.test(secret ?? "")) {
    throw new Error(
      "REACT_MOUNT_RENDERER_SECRET has a line break or a control character inside it, which no header can carry. " +
        "bin/rails secret makes one without.",
    );
  }
  if (!LOOPBACK.test(values.host) && (secret?.length ?? 0) < MIN_SECRET_LENGTH) {
    throw new Error(
      `Other machines can reach "${values.host}". Set REACT_MOUNT_RENDERER_SECRET to ${MIN_SECRET_LENGTH} characters ` +
        "or more, here and for Rails. bin/rails secret makes one.",
    );
  }
  return {
    pipe: values.pipe,
    host: values.host,
    port: wholeNumber("port", values.port, 0),
    workers: wholeNumber("workers", values.workers, 1),
    memoryLimitMb: wholeNumber("memory-limit", values["memory-limit"], 1),
    warm: values.warm,
    secret,
  };
}
