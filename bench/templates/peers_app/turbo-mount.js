import { registerComponent, TurboMount } from "turbo-mount/react";

const turboMount = new TurboMount();
for (const [path, module] of Object.entries(import.meta.glob("./components/Widget*.tsx", { eager: true }))) {
  registerComponent(turboMount, path.match(/(\w+)\.tsx$/)[1], module.default);
}
