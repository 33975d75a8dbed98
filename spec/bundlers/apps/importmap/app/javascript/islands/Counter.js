import { createElement, Fragment, useState } from "react";

export default function Counter({ label = "Count", children }) {
  const [count, setCount] = useState(0);
  const button = createElement("button", { type: "button", onClick: () => setCount(count + 1) }, `${label}: ${count}`);
  return createElement(Fragment, null, button, children);
}
