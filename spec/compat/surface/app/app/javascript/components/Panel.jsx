export default function Panel({ children, pageFooter }) {
  return (
    <section>
      {children}
      {pageFooter}
    </section>
  );
}
