import { Suspense } from "react";
import { use, useIsland } from "react-mount-rails/react";

const Page = ({ page }) => <output>{`Page ${use(page)} in ${useIsland().context.locale}`}</output>;

export default function Pager({ page }) {
  const { reload } = useIsland();
  return (
    <>
      <Suspense fallback={<output className="waiting">Waiting</output>}>
        <Page page={page} />
      </Suspense>
      <button type="button" onClick={() => reload({ params: { page: 2 } })}>
        Next
      </button>
    </>
  );
}
