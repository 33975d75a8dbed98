import { useState } from "react";
import { Form, type FormErrors, type FormFailure } from "react-mount-rails/react";
import type { Formats } from "@/formats";
import type { LedgerRecord } from "@/records";
import { Editor } from "./_Editor";
import styles from "./Table.module.css";

export function Row({ record, formats }: { record: LedgerRecord; formats: Formats }) {
  const [editing, setEditing] = useState(false);
  const [problems, setProblems] = useState<string[]>([]);

  function stopEditing() {
    setEditing(false);
    setProblems([]);
  }

  // Rails answers a change with a Turbo Stream, which gives the islands their new props.
  const submission = {
    action: `/records/${record.id}`,
    onSuccess: stopEditing,
    onError: (errors: FormErrors) => setProblems(Object.values(errors).flatMap((messages) => messages ?? [])),
    onFailure: ({ status }: FormFailure) =>
      setProblems([
        status
          ? "The change was refused. Reload the page and try again."
          : "The server could not be reached. Try again.",
      ]),
  };

  return (
    <tbody>
      {editing ? (
        <Editor record={record} onCancel={stopEditing} {...submission} />
      ) : (
        <tr>
          <td className={styles.date}>{formats.day(record.date)}</td>
          <td className={styles.title}>{record.title}</td>
          <td className={styles.amount} data-credit={Number(record.amount) > 0}>
            {formats.signedMoney(record.amount)}
          </td>
          <td className={styles.actions}>
            <Form method="delete" data-turbo-confirm={`Delete “${record.title}”?`} {...submission}>
              {({ processing }) => (
                <>
                  <button type="button" className="button" onClick={() => setEditing(true)}>
                    Edit
                  </button>
                  <button type="submit" className="button danger" disabled={processing}>
                    Delete
                  </button>
                </>
              )}
            </Form>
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
