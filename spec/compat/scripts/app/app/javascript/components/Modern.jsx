import { useId } from "react";

export default function Modern() {
  return <div id={useId()}>{globalThis.Counter ? <Counter label="modern" /> : "Modern alone"}</div>;
}
