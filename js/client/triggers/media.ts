import type { Trigger } from "./trigger";

export const media: Trigger = (_island, load, signal, query) => {
  const list = matchMedia(query);
  if (list.matches) load();
  else list.addEventListener("change", load, { signal });
};
