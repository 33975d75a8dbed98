export default function Broken() {
  throw new Error("out of order");
}
