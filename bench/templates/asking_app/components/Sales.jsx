import { Suspense } from "react";
import { use, useIsland } from "react-mount-rails/react";

const Total = ({ total }) => <output>{typeof total === "number" ? total : use(total)}</output>;

export default function Sales({ total, page }) {
  const { reload } = useIsland();
  return (
    <>
      <Suspense fallback="Adding up">
        <Total total={total} />
      </Suspense>
      <button type="button" onClick={() => reload({ only: ["page"], params: { page: page + 1 } })}>
        {page}
      </button>
    </>
  );
}
