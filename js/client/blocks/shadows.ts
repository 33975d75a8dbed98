/** Gives one node its own value for some of the DOM's properties. Returns the undo. */
export function shadow(node: Node, properties: Record<string, PropertyDescriptor>): () => void {
  for (const [name, property] of Object.entries(properties)) {
    Reflect.defineProperty(node, name, { ...property, configurable: true });
  }
  return () => {
    for (const name of Object.keys(properties)) Reflect.deleteProperty(node, name);
  };
}
