export default function Echo(props) {
  return <pre>{JSON.stringify(props)}</pre>;
}
