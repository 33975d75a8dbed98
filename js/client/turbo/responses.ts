import { real } from "../real";

/** Tells whether a script has answered an event by changing the page. */
export class Responses {
  private lastChange = 0;
  private readonly observer = new MutationObserver(() => {
    this.lastChange = performance.now();
  });

  /** A script's listener may come before ours, so watching has to begin ahead of the event. */
  watch(): void {
    this.observer.observe(real(document).body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }

  stop(): void {
    this.observer.disconnect();
  }

  /** Gives React until the next frame to render. */
  async follow({ timeStamp }: { timeStamp: number }): Promise<boolean> {
    this.watch();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return this.lastChange >= timeStamp;
  }
}
