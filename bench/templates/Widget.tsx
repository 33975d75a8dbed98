import { useMemo, useState } from "react";
import { Panel } from "./_Panel";
import styles from "./Widget.module.css";

interface Item {
  id: number;
  name: string;
}

export default function Widget({ items = [] }: { items?: Item[] }) {
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState<number>();
  const matches = useMemo(
    () => items.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())),
    [items, query],
  );

  return (
    <Panel title="Items of Widget">
      <input aria-label="Search" value={query} onChange={({ target }) => setQuery(target.value)} />
      <ul className={styles.list}>
        {matches.map(({ id, name }) => (
          <li key={id} className={id === chosen ? styles.chosen : undefined}>
            <button type="button" onClick={() => setChosen(id)}>
              {name}
            </button>
          </li>
        ))}
      </ul>
      {!matches.length && <p>Nothing matches.</p>}
    </Panel>
  );
}
