// Runs the JavaScript that a react-rails renderer class gives. lib/react_mount/compat/script_context.rb sends it.
import { runInThisContext } from "node:vm";
import { recording, Transcript } from "../server/console";
import { SECRET } from "../server/environment";
import { failure } from "../server/failure";
import { importing } from "../server/imports";
import type { Frame, ReplyHeader, RequestHeader } from "../server/protocol";
import type { Render } from "../server/renderer";

interface Scripts {
  /** What each process runs once, after the app's scripts. Each is global code, or else a function's body. */
  setup?: { source: string; global: boolean }[];
  /** The two halves of one function's body. Between them, `result` becomes the component's HTML. */
  before?: string;
  after?: string;
  /** A function's body to run in place of a render. The reply's body is its result, in a JSON array. */
  run?: string;
  /** `run` will be among the setup from now on, and is not to be run again as such. */
  keep?: boolean;
}

type Request = Frame<RequestHeader & { scripts?: Scripts }>;
type Reply = Frame<ReplyHeader>;

const FILE = { filename: "server_renderer.js" };

// As under ExecJS, the code is not strict, and `this` is the global object.
const call = <Result>(kind: "function" | "function*", body: string): Result =>
  runInThisContext(`(${kind} () { ${body}\n})`, FILE).call(globalThis);

// Whoever can reach the HTTP service could otherwise run anything in it.
const trustsItsCaller = (): boolean => process.argv.includes("--pipe") || !!SECRET;

/** `loadGlobals` runs the app's own scripts, whose names the hooks use. */
export const withHooks =
  (loadGlobals: () => Promise<unknown>) =>
  (render: Render): Render => {
    const done = new Set<string>();
    let prepared = false;
    let queue: Promise<unknown> = Promise.resolve();

    async function prepare({ setup = [] }: Scripts): Promise<void> {
      Object.assign(globalThis, { self: globalThis });
      await loadGlobals();
      for (const { source, global } of setup.filter((script) => !done.has(script.source))) {
        if (global) runInThisContext(source, FILE);
        else call("function", source);
        done.add(source);
      }
      prepared = true;
    }

    async function perform(request: Request, scripts: Scripts, transcript: Transcript): Promise<Reply> {
      if (!trustsItsCaller()) {
        throw new Error("a server_renderer's JavaScript needs REACT_MOUNT_RENDERER_SECRET, here and for Rails");
      }
      if (!prepared || scripts.setup?.some(({ source }) => !done.has(source))) await importing(() => prepare(scripts));

      if (scripts.run !== undefined) {
        const value = call("function", scripts.run);
        if (scripts.keep) done.add(scripts.run);
        return { header: {}, body: JSON.stringify([value]) };
      }

      // A generator, so that the halves share their variables although the render may have to wait.
      const body = `${scripts.before ?? ""}\n;var result = yield;\n${scripts.after ?? ""}\n;return result;`;
      const hooks = call<Generator<unknown, unknown, string>>("function*", body);
      const start = hooks.next();
      if (start.done) return { header: {}, body: String(start.value ?? "") };

      const reply = await render(request);
      transcript.lines.push(...(reply.header.logs ?? []));
      return reply.header.error ? reply : { ...reply, body: String(hooks.next(reply.body).value ?? "") };
    }

    async function answer(request: Request, scripts: Scripts): Promise<Reply> {
      const transcript = new Transcript();
      const reply = await recording(transcript, () => perform(request, scripts, transcript)).catch(failure);
      transcript.open = false;
      if (transcript.lines.length) reply.header.logs = transcript.lines;
      return reply;
    }

    return (request: Request) => {
      const { scripts } = request.header;
      if (!scripts) return render(request);

      // Hooks keep one user's data in globals, so the service must not start on another's meanwhile.
      const reply = queue.then(() => answer(request, scripts));
      queue = reply;
      return reply;
    };
  };
