export default function Noisy() {
  console.warn("careful");
  return <p>{process.env.NODE_ENV}</p>;
}
