import { expect, test, vi } from "vitest";
import { serve } from "../../js/bundlers/server";

// It would take over the process.
vi.mock("../../js/server/service");

test("warns of a glob that matches nothing, and of no other registration", () => {
  vi.stubGlobal("WATCHDOG_SOURCE", "");
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});

  for (const components of [undefined, () => undefined, { "./components/Chart.js": { default: () => null } }])
    serve(components);
  expect(warn).not.toHaveBeenCalled();

  serve({});
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("serve got no components"));
});
