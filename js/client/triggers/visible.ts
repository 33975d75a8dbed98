import { real } from "../real";
import type { Trigger } from "./trigger";

export const visible: Trigger = (island, load, signal) => {
  const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && load(), {
    rootMargin: "200px",
  });
  // An island with `display: contents` has no box to intersect. Its parent does.
  observer.observe((getComputedStyle(island).display === "contents" && real(island).parentElement) || island);
  signal.onabort = () => observer.disconnect();
};
