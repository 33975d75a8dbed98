// Compiled from js/ by bin/dist.

// js/react/use.ts
function use(promise) {
  const tracked = promise;
  if (tracked?.status === "fulfilled") return tracked.value;
  if (tracked?.status === "rejected") throw tracked.reason;
  if (typeof promise?.then !== "function") {
    throw new TypeError("react_mount: use takes a promise. Wrap the prop's value in ReactMount.defer { \u2026 }.");
  }
  tracked.status ??= "pending";
  throw promise.then(
    (value) => void Object.assign(tracked, { status: "fulfilled", value }),
    (reason) => void Object.assign(tracked, { status: "rejected", reason })
  );
}
export {
  use
};
