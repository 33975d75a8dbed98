import { Suspense, useEffect, useState } from "react";
import { use, useIsland } from "react-mount-rails/react";
import { type Decimal, useFormats } from "@/formats";
import type { LedgerRecord } from "@/records";
import styles from "./SearchScreen.module.css";

interface Props {
  query: string;
  records: LedgerRecord[];
  count: number;
  total: Promise<Decimal>;
}

const PAGE_SIZE = 10;
const POLL_MS = 10_000;

const Total = ({ total }: Pick<Props, "total">) => <strong>{useFormats().signedMoney(use(total))}</strong>;

export default function SearchScreen({ query, records, count, total }: Props) {
  const formats = useFormats();
  const { reload } = useIsland<Props>();
  const [params, setParams] = useState({ q: query, limit: records.length });
  const [failed, setFailed] = useState(false);

  const show = (next: typeof params) => {
    setParams(next);
    reload({ params: next }).then(
      () => setFailed(false),
      () => setFailed(true),
    );
  };

  useEffect(() => {
    // A poll that fails is made up for by the next.
    const timer = setInterval(() => document.hidden || reload({ params }).catch(() => {}), POLL_MS);
    return () => clearInterval(timer);
  }, [reload, params]);

  return (
    <div className={styles.screen}>
      <div className="heading">
        <div>
          <h1>Search</h1>
          <p aria-live="polite">
            {count} found, adding up to{" "}
            <Suspense fallback="…">
              <Total total={total} />
            </Suspense>
          </p>
        </div>
        <input
          type="search"
          aria-label="Title"
          placeholder="Title"
          value={params.q}
          onChange={({ target }) => show({ q: target.value, limit: PAGE_SIZE })}
        />
      </div>

      {failed && <p role="alert">The search failed. Try again.</p>}
      <ul className="card">
        {!records.length && <li className="empty">Nothing matches.</li>}
        {records.map(({ id, date, title, amount }) => (
          <li key={id} className={styles.record}>
            <time>{formats.day(date)}</time>
            <span>{title}</span>
            <span>{formats.signedMoney(amount)}</span>
          </li>
        ))}
      </ul>
      {records.length < count && (
        <button type="button" className="button" onClick={() => show({ ...params, limit: records.length + PAGE_SIZE })}>
          Load more
        </button>
      )}
    </div>
  );
}
