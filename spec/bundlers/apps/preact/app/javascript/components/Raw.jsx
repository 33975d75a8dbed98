export default function Raw({ text, children }) {
  return (
    <article>
      <style dangerouslySetInnerHTML={{ __html: text }} />
      <p>{children}</p>
    </article>
  );
}
