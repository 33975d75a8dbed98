import { useState } from "react";
import { tickets } from "../../../javascript/tickets";

export default function Badge() {
  const [ticket] = useState(tickets.first);
  return <Counter label={`badge ${ticket}`} />;
}
