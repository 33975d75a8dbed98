import { Deferred, router } from "@inertiajs/react";

export default function Sales({ total, page }) {
  return (
    <>
      <Deferred data="total" fallback="Adding up">
        <output>{total}</output>
      </Deferred>
      <button type="button" onClick={() => router.reload({ only: ["page"], data: { page: page + 1 } })}>
        {page}
      </button>
    </>
  );
}
