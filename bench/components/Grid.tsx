import { useEffect, useState } from "react";
import { flushSync } from "react-dom";

/** A large table. `window.rerender(replace)` changes the text of every cell, or replaces every row. */
export default function Grid({ size }: { size: number }) {
  const [{ text, keys }, setVersions] = useState({ text: 0, keys: 0 });

  useEffect(() => {
    const rerender = (replace: boolean) =>
      flushSync(() => setVersions((old) => ({ text: old.text + 1, keys: old.keys + Number(replace) })));
    Object.assign(window, { rerender });
  }, []);

  const ids = Array.from({ length: size }, (_, index) => keys * size + index);
  return (
    <table>
      <tbody>
        {ids.map((id) => (
          <tr key={id}>
            {[1, 2, 3, 4, 5, 6].map((column) => (
              <td key={column}>{id * column + text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
