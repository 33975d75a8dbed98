const greeting = Words.greeting;

function Counter({ label }) {
  const [count, setCount] = React.useState(0);
  return <button type="button" onClick={() => setCount(count + 1)}>{`${greeting} ${label}: ${count}`}</button>;
}
