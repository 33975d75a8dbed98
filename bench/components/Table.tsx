interface Row {
  id: number;
  title: string;
  date: string;
  amount: number;
  paid: boolean;
  category: string;
}

export default function Table({ rows }: { rows: Row[] }) {
  return (
    <table>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            <td>{row.id}</td>
            <td>{row.title}</td>
            <td>{row.date}</td>
            <td>{row.amount}</td>
            <td>{row.paid ? "Paid" : "Due"}</td>
            <td>{row.category}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
