import { useId } from "react";
import { Form, type FormProps } from "react-mount-rails/react";
import type { LedgerRecord } from "@/records";
import styles from "./Table.module.css";

interface EditorProps extends Pick<FormProps, "action" | "onSuccess" | "onError" | "onFailure"> {
  record: LedgerRecord;
  onCancel(): void;
}

const focus = (input: HTMLInputElement | null) => input?.focus();

export function Editor({ record, onCancel, ...submission }: EditorProps) {
  // A form can't wrap a table's cells, so the fields name it.
  const form = useId();

  return (
    <tr className={styles.editing} onKeyDown={({ key }) => key === "Escape" && onCancel()}>
      <td className={styles.date}>
        <input form={form} name="record[date]" aria-label="Date" type="date" defaultValue={record.date} />
      </td>
      <td className={styles.title}>
        <input form={form} name="record[title]" aria-label="Title" defaultValue={record.title} ref={focus} />
      </td>
      <td className={styles.amount}>
        <input
          form={form}
          name="record[amount]"
          aria-label="Amount"
          type="number"
          step="0.01"
          defaultValue={Number(record.amount).toFixed(2)}
        />
      </td>
      <td className={styles.actions}>
        <Form id={form} method="patch" {...submission}>
          {({ processing }) => (
            <>
              <button type="submit" className={`button ${styles.save}`} disabled={processing}>
                Save
              </button>
              <button type="button" className="button" onClick={onCancel}>
                Cancel
              </button>
            </>
          )}
        </Form>
      </td>
    </tr>
  );
}
