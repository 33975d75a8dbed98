// The package as other bundlers see it. Importing it does nothing until a function is called.
import type { Bundle } from "./bundle";
import { pageDriver } from "./driver";
import { findComponent } from "./finder";
import type { ReactMount } from "./types";

export type * from "./types";

const bundle: Bundle = {
  find: (name, registrations) => findComponent(name, registrations, bundle),
  loadRenderer: async () => (await import("./react/renderer")).createRenderer(),
};

const api = (): ReactMount => pageDriver()(bundle);

export const start: ReactMount["start"] = () => api().start();
export const register: ReactMount["register"] = (registration) => api().register(registration);
export const mount: ReactMount["mount"] = (element, target, props) => api().mount(element, target, props);
export const update: ReactMount["update"] = (element, props) => api().update(element, props);
export const unmount: ReactMount["unmount"] = (element) => api().unmount(element);
