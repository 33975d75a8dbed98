export function Chatters() {
  for (let line = 0; line < 50_000; line++) console.log(`line ${line}`);
  return <p>said</p>;
}

// Buffers are outside the heap that Node's own flag limits.
export function HoardsBuffers() {
  const hoard = Array.from({ length: 40 }, () => Buffer.alloc(10 * 1024 * 1024, 1));
  while (hoard.length);
}
