export default function Stored() {
  return <p>{String(globalThis.store)}</p>;
}
