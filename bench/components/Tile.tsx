import { useEffect, useState } from "react";

/** About the least that an interactive island can be, so that mounting is most of its cost. */
export default function Tile({ label }: { label: string }) {
  const [clicks, setClicks] = useState(0);
  useEffect(() => (window as { onTileMounted?(): void }).onTileMounted?.(), []);

  return (
    <button type="button" onClick={() => setClicks(clicks + 1)}>
      {label}: {clicks}
    </button>
  );
}
