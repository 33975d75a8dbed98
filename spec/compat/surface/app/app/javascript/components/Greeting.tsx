export default function Greeting({ name = "nobody" }: { name?: string }) {
  return <p>Hello, {name}</p>;
}
