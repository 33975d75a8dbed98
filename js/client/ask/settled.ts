// Promises that `use` can read without waiting, as hydration needs.

export const fulfilled = <Value>(value: Value): Promise<Value> =>
  Object.assign(Promise.resolve(value), { status: "fulfilled", value });

export const rejected = (reason: unknown): Promise<never> =>
  Object.assign(tracked(Promise.reject(reason)), { status: "rejected", reason });

/** Its rejection counts as handled, since a component need not read each of its props. */
export function tracked<Value>(promise: Promise<Value>): Promise<Value> {
  promise.then(
    (value) => void Object.assign(promise, { status: "fulfilled", value }),
    (reason) => void Object.assign(promise, { status: "rejected", reason }),
  );
  return promise;
}

/** How the server tells the browser that it has left a Suspense boundary to a deferred prop. */
export const DEFERRED_DIGEST = "react-mount:deferred";
