export const Row = ({ text }: { text: string }) => <p>{text}</p>;

export default function Table({ rows }: { rows: number }) {
  return <Row text={`A table of ${rows} rows`} />;
}
