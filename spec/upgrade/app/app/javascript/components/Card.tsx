import { type ReactNode, useState } from "react";
import "./card.css";
import dot from "./dot.svg";

const RELEASE = "First";

// Each prerender has a number of its own, so a page shows whether its HTML came from a cache.
const serial = () => (typeof document === "undefined" ? Math.random() : undefined);

export default function Card({ children, footer }: { children?: ReactNode; footer?: ReactNode }) {
  const [count, setCount] = useState(0);
  return (
    <article className="card" data-serial={serial()} suppressHydrationWarning>
      <img src={dot} alt="" />
      <button type="button" onClick={() => setCount(count + 1)}>
        {RELEASE}: {count}
      </button>
      <main>{children}</main>
      <footer>{footer}</footer>
    </article>
  );
}
