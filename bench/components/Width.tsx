import { type ReactNode, useEffect, useState } from "react";

/** Listens to the window, which keeps it alive unless it is unmounted. */
export default function Width({ children }: { children?: ReactNode }) {
  const [width, setWidth] = useState<number>();

  useEffect(() => {
    const measure = () => setWidth(innerWidth);
    measure();
    addEventListener("resize", measure);
    return () => removeEventListener("resize", measure);
  }, []);

  return (
    <>
      {width && <output>{width}</output>}
      {children}
    </>
  );
}
