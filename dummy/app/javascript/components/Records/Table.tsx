import { useFormats } from "@/formats";
import type { LedgerRecord } from "@/records";
import { Row } from "./_Row";
import styles from "./Table.module.css";

export default function Table({ records }: { records: LedgerRecord[] }) {
  const formats = useFormats();
  if (!records.length) return <p className="empty">No records yet. Add the first one.</p>;

  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th className={styles.date}>Date</th>
          <th>Title</th>
          <th className={styles.amount}>Amount</th>
          <th className={styles.actions} aria-label="Actions" />
        </tr>
      </thead>
      {records.map((record) => (
        <Row key={record.id} record={record} formats={formats} />
      ))}
    </table>
  );
}
