import { lazy } from "react";
import Stored from "./Stored";

// It reads the store only after other requests have had time to arrive.
const later = () => lazy(() => new Promise((resolve) => setTimeout(resolve, 30, { default: Stored })));
const byUser = new Map();

export default function Slow({ user }) {
  if (!byUser.has(user)) byUser.set(user, later());
  const Later = byUser.get(user);
  return <Later />;
}
