export default function Raw({ text, children }) {
  return (
    <article>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: Preact would escape a style's children. */}
      <style dangerouslySetInnerHTML={{ __html: text }} />
      <p>{children}</p>
    </article>
  );
}
