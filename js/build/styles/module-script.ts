/** The variable that the compiler's script for a CSS module assigns its exports to. */
export const COMPILED = "compiled";

/** Not every target allows a string as an export's name. */
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/**
 * The script that stands for a CSS module: all of its names as the default export, and each as an export of its own.
 * esbuild's `export *` passes on none of a stylesheet's names, so they are read from `compiled`, which holds only strings.
 */
export function moduleScript(compiled: string, values: Record<string, string>): string {
  const all: Record<string, string> = { ...new Function(`${compiled}; return ${COMPILED}.default;`)(), ...values };
  const named = Object.entries(all)
    .filter(([name]) => name !== "default" && IDENTIFIER.test(name))
    .map(([name, value], index) => `const v${index} = ${JSON.stringify(value)}; export { v${index} as ${name} };`);
  return [`export default ${JSON.stringify(all)};`, ...named].join("\n");
}
