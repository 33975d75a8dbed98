import { type Decimal, useFormats } from "@/formats";
import styles from "./Totals.module.css";

export interface TotalsProps {
  credit: Decimal;
  debit: Decimal;
  balance: Decimal;
}

export default function Totals({ credit, debit, balance }: TotalsProps) {
  const { money } = useFormats();

  return (
    <dl className={styles.totals} aria-live="polite">
      <div className={`card ${styles.balance}`}>
        <dt>Balance</dt>
        <dd>{money(balance)}</dd>
      </div>
      <div className={`card ${styles.credit}`}>
        <dt>Credit</dt>
        <dd>{money(credit)}</dd>
      </div>
      <div className={`card ${styles.debit}`}>
        <dt>Debit</dt>
        <dd>{money(debit)}</dd>
      </div>
    </dl>
  );
}
