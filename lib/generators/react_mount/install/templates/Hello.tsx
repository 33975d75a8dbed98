import { useState } from "react";

// In any view: <%= react_component "Hello", name: "Rails" %>
export default function Hello({ name = "React" }: { name?: string }) {
  const [clicks, setClicks] = useState(0);

  return (
    <p>
      Hello, {name}!{" "}
      <button type="button" onClick={() => setClicks(clicks + 1)}>
        Clicks: {clicks}
      </button>
    </p>
  );
}
