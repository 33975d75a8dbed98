// What "react-mount-rails" means in the server's build.
import { headlessRegistrations } from "../client/headless";

export { mount, register, start, unmount, update } from "../client/headless";

export const registrations = headlessRegistrations();
