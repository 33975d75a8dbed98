import { useState } from "react";
import { type Decimal, type IsoDate, useFormats } from "@/formats";
import styles from "./ReportScreen.module.css";
import type { TotalsProps } from "./Totals";

interface Month extends TotalsProps {
  month: IsoDate;
}

const size = (amount: Decimal) => Math.abs(Number(amount));

export default function ReportScreen({ months }: { months: Month[] }) {
  const formats = useFormats();
  const [bestFirst, setBestFirst] = useState(false);
  const sorted = bestFirst ? [...months].sort((a, b) => Number(b.balance) - Number(a.balance)) : months;
  const largest = Math.max(...months.flatMap(({ credit, debit }) => [size(credit), size(debit)]));

  return (
    <div className={styles.screen}>
      <div className="heading">
        <div>
          <h1>Report</h1>
          <p>What came in and what went out, month by month.</p>
        </div>
        <button type="button" className="button primary" onClick={() => setBestFirst(!bestFirst)}>
          {bestFirst ? "Show latest first" : "Show best first"}
        </button>
      </div>

      {!months.length && <p className="card empty">There is nothing to report yet.</p>}
      {sorted.map((totals) => (
        <section key={totals.month} className={`card ${styles.month}`}>
          <header>
            <h2>{formats.month(totals.month)}</h2>
            <strong>{formats.signedMoney(totals.balance)}</strong>
          </header>
          {(["credit", "debit"] as const).map((side) => (
            <p key={side} className={styles[side]}>
              <span>{side}</span>
              <span className={styles.bar} style={{ width: `${(100 * size(totals[side])) / largest}%` }} />
              <span>{formats.money(totals[side])}</span>
            </p>
          ))}
        </section>
      ))}
    </div>
  );
}
