import type { WebSocket } from "ws";
import type { Answer, News, Question, Questions } from "../protocol";

/** Proxies close a connection that stays silent, nginx after a minute. */
const PING_MS = 20_000;

/** The open tabs, each with the build that it was loaded with. */
export class Tabs {
  private readonly builds = new Map<WebSocket, string | undefined>();

  constructor() {
    setInterval(() => {
      for (const socket of this.builds.keys()) socket.ping();
    }, PING_MS).unref();
  }

  add(socket: WebSocket, build: string | undefined, questions: Questions): void {
    this.builds.set(socket, build);
    socket.on("close", () => this.builds.delete(socket));
    socket.on("error", () => socket.terminate());
    socket.on("message", async (data) => {
      try {
        const { id, name, argument } = JSON.parse(String(data)) as Question;
        if (!Object.hasOwn(questions, name)) throw new TypeError("unknown question");
        const answer: Answer = { type: "answer", id, value: await questions[name](argument as never) };
        socket.send(JSON.stringify(answer));
      } catch {
        socket.close(1008, "The watcher could not answer that.");
      }
    });
  }

  buildsInUse(): Set<string> {
    return new Set([...this.builds.values()].filter((build) => build !== undefined));
  }

  /** Sends each tab the news that `instead` gives for its build, or else `news`. */
  tell(news: News, instead?: (build: string | undefined) => News | undefined): void {
    const text = JSON.stringify(news);
    for (const [socket, build] of this.builds) {
      const other = instead?.(build);
      socket.send(other ? JSON.stringify(other) : text);
    }
  }
}
