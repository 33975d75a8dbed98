// What "react-mount-rails" means in the server's build, where there is no DOM to mount in.
import type { Registrations } from "../client/bundle";
import type { Registration } from "../client/types";

export const registrations: Registrations<null> = [];

export function register(registration: Registration): void {
  registrations.push([registration, null]);
}

const browserOnly = (name: string) => (): never => {
  throw new Error(`react_mount: ${name} needs a browser. Call it from an effect or an event handler.`);
};

export const start = (): void => {};
export const mount = browserOnly("mount");
export const update = browserOnly("update");
export const unmount = browserOnly("unmount");
