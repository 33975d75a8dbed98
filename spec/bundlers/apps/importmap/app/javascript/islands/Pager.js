import { createElement as h, Suspense } from "react";
import { use, useIsland } from "react-mount-rails/react";

const Page = ({ page }) => h("output", null, `Page ${use(page)} in ${useIsland().context.locale}`);

export default function Pager({ page }) {
  const { reload } = useIsland();
  const next = h("button", { type: "button", onClick: () => reload({ params: { page: 2 } }) }, "Next");
  return h("div", null, h(Suspense, { fallback: "Waiting" }, h(Page, { page })), next);
}
