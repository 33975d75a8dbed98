import { useState } from "react";

export default function Counter({ label = "Count", children }) {
  const [count, setCount] = useState(0);

  return (
    <>
      <button type="button" onClick={() => setCount(count + 1)}>
        {label}: {count}
      </button>
      {children}
    </>
  );
}
