import { useState } from "react";
import type { Formats } from "@/formats";
import { deleteRecord, type LedgerRecord, type Problems, updateRecord } from "@/records";
import { Editor } from "./_Editor";
import styles from "./Table.module.css";

export function Row({ record, formats }: { record: LedgerRecord; formats: Formats }) {
  const [editing, setEditing] = useState(false);
  const [busy, setBusy] = useState(false);
  const [problems, setProblems] = useState<Problems>([]);

  function stopEditing() {
    setEditing(false);
    setProblems([]);
  }

  async function follow(change: Promise<Problems>) {
    setBusy(true);
    const found = await change;
    setBusy(false);
    if (found.length) setProblems(found);
    else stopEditing();
  }

  return (
    <tbody>
      {editing ? (
        <Editor
          record={record}
          busy={busy}
          onSave={(fields) => follow(updateRecord(record.id, fields))}
          onCancel={stopEditing}
        />
      ) : (
        <tr>
          <td className={styles.date}>{formats.day(record.date)}</td>
          <td className={styles.title}>{record.title}</td>
          <td className={styles.amount} data-credit={Number(record.amount) > 0}>
            {formats.signedMoney(record.amount)}
          </td>
          <td className={styles.actions}>
            <button type="button" className="button" onClick={() => setEditing(true)}>
              Edit
            </button>
            <button
              type="button"
              className="button danger"
              disabled={busy}
              onClick={() => confirm(`Delete “${record.title}”?`) && follow(deleteRecord(record.id))}
            >
              Delete
            </button>
          </td>
        </tr>
      )}
      {problems.length > 0 && (
        <tr>
          <td colSpan={4} className={styles.problems}>
            <ul className="errors" role="alert">
              {problems.map((problem) => (
                <li key={problem}>{problem}</li>
              ))}
            </ul>
          </td>
        </tr>
      )}
    </tbody>
  );
}
