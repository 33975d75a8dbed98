import { type ReactNode, useEffect, useId, useRef } from "react";
import styles from "./Dialog.module.css";

interface DialogProps {
  title: string;
  /** The block of `react_component`. */
  children: ReactNode;
  /** From `island.slot :hint`. */
  hint?: ReactNode;
}

/** A button that opens its children in a modal, which closes when a form in it is accepted. */
export default function Dialog({ title, children, hint }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    const element = dialog.current;
    const closeOnSuccess = (event: Event) => {
      if ((event as CustomEvent<{ success: boolean }>).detail.success) element?.close();
    };
    element?.addEventListener("turbo:submit-end", closeOnSuccess);
    return () => element?.removeEventListener("turbo:submit-end", closeOnSuccess);
  }, []);

  return (
    <>
      <button type="button" className="button primary" onClick={() => dialog.current?.showModal()}>
        {title}
      </button>
      <dialog ref={dialog} className={styles.dialog} aria-labelledby={titleId}>
        <header>
          <h2 id={titleId}>{title}</h2>
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </header>
        {children}
        {hint && <footer>{hint}</footer>}
      </dialog>
    </>
  );
}
