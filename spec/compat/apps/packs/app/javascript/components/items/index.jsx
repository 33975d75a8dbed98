// Only the app's own bundler knows to look for this in app/javascript.
import { inCart } from "pricing/labels";
import React from "react";

export default function Items({ items }) {
  const [count, setCount] = React.useState(0);

  return (
    <div>
      {items.map((item) => (
        <button key={item} type="button" onClick={() => setCount(count + 1)}>
          {item}
        </button>
      ))}
      <output>{inCart(count)}</output>
    </div>
  );
}

export const Index = { Header: ({ title }) => <h1>{title}</h1> };
