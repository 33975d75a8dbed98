// @vitest-environment happy-dom
import { expect, test, vi } from "vitest";
import { register, start } from "../../js/client/index";

test("tells a glob that matches nothing from a wrong name", async () => {
  const errors: string[] = [];
  vi.stubGlobal("reportError", (error: Error) => errors.push(error.message));
  document.body.innerHTML = '<div data-react-class="Likes"></div>';

  register({});
  register(Object.assign(() => null, { keys: () => [] }));
  start();
  await vi.waitFor(
    () => expect(errors.at(-1)).toMatch(/"Likes" is not a component: nothing is registered.*glob's path/),
    10_000,
  );

  register({ "../components/Chart.js": { default: () => null } });
  await vi.waitFor(() => expect(errors.at(-1)).toContain('"Likes" is not a component. Check its file name'), 10_000);
});
