import { lazy, Suspense } from "react";
import Field from "./Field";

// In the browser, the field hydrates only once `release` is called.
const Late = lazy(async () => {
  if (globalThis.document) await new Promise((release) => Object.assign(globalThis, { release }));
  return { default: Field };
});

export default () => (
  <Suspense>
    <Late />
  </Suspense>
);
