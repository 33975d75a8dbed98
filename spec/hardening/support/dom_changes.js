// Applies changes to a page of islands, and keeps a model of what each one should then show.
const pauses = {
  microtask: () => Promise.resolve(),
  task: () => new Promise((resume) => setTimeout(resume)),
};
const own = (island, selector) =>
  [...island.querySelectorAll(selector)].find((node) => node.closest("[data-react-class]") === island);

class Scene {
  models = new Map();
  stage = document.body.appendChild(document.createElement("main"));
  boxes = [0, 1, 2].map(() => this.stage.appendChild(document.createElement("section")));
  islands = [0, 1, 2, 3].map(() => {
    const island = document.createElement("div");
    Object.assign(island.dataset, { reactClass: "Counter", reactProps: '{"label":"first"}' });
    island.toggleAttribute("react-mount");
    island.innerHTML = '<slot data-react-slot="children"><p></p></slot>';
    this.models.set(island, { clicks: 0, child: island.querySelector("p") });
    return island;
  });

  // Returns a promise only for a pause, so that other changes follow each other without one.
  apply([kind, a, b]) {
    const island = this.islands[a % 4];
    const box = this.boxes[a % 3];
    const places = [...this.boxes, ...this.islands.map((other) => this.models.get(other).child)];
    const place = places[b % places.length];
    const changes = {
      put: () => island.contains(place) || place.append(island),
      remove: () => island.remove(),
      props: () => island.setAttribute("data-react-props", JSON.stringify({ label: `label ${b}` })),
      rename: () => island.setAttribute("data-react-class", b % 2 ? "Counter" : "Specs/Table"),
      putBox: () => (box.contains(place) || b % 2 ? this.stage : place).append(box),
      removeBox: () => box.remove(),
      addRows: () => Array.from({ length: 50 }, () => place.append(document.createElement("br"))),
      clear: () => Array.from(place.children, (child) => child.remove()),
      // As a page cache does: the copy has React's HTML in it, and no React.
      copy: () => box.isConnected && !box.querySelector("section") && this.stage.append(box.cloneNode(true)),
    };
    return kind in changes ? void changes[kind]() : this.pause(kind, island);
  }

  async pause(kind, island) {
    this.noteWhatTheObserverSees();
    await pauses[kind === "microtask" ? kind : "task"]();
    if (kind === "click") await this.click(island);
  }

  // An island keeps its state as long as it is in the document, under one name, whenever scripts pause.
  noteWhatTheObserverSees() {
    for (const [island, model] of this.models) {
      const name = island.isConnected && island.dataset.reactClass;
      if (name !== model.name) Object.assign(model, { name, clicks: 0 });
    }
  }

  async click(island) {
    await this.settle();
    // Children that a component doesn't render are disabled.
    const button = own(island, "button:enabled");
    if (!(button && island.isConnected)) return;
    button.click();
    this.models.get(island).clicks++;
  }

  faults() {
    const present = [...document.querySelectorAll("[data-react-class]")];
    const counters = present.filter((island) => island.dataset.reactClass === "Counter");
    const effects = trace.reduce((sum, line) => sum + (line.startsWith("effect") ? 1 : -1), 0);
    const faults = present.flatMap((island) => this.faultsOf(island));
    if (effects !== counters.length) faults.push(`${effects} effects are alive for ${counters.length} counters`);
    return [...faults, ...errors];
  }

  faultsOf(island) {
    const { reactClass, reactProps, reactStatus } = island.dataset;
    const { clicks = 0, child } = this.models.get(island) ?? {};
    const expected = reactClass === "Counter" ? `${JSON.parse(reactProps).label}: ${clicks}` : undefined;
    const shown = own(island, "button")?.textContent;
    return [
      reactStatus !== "mounted" && `an island is ${reactStatus}`,
      shown !== expected && `an island shows ${shown} for ${expected}`,
      child && child.closest("[data-react-class]") !== island && "an island has lost its children",
    ].filter(Boolean);
  }

  async settle() {
    for (const deadline = Date.now() + 10_000; !this.stuck && this.faults().length; ) {
      await pauses.task();
      if (Date.now() > deadline) this.stuck = this.faults();
    }
  }
}

window.faultAfter = async (changes) => {
  const scene = new Scene();
  for (const change of [...changes, ["task", 0, 0]]) {
    const pause = scene.apply(change);
    if (pause) await pause;
  }
  await scene.settle();
  scene.stage.remove();
  scene.noteWhatTheObserverSees();
  await scene.settle();
  return scene.stuck?.join("; ");
};
