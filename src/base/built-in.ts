/**
 * A property of a form or the document, as the browser has it. Their named elements hide their
 * properties: `<input name="children">` a form's `children`, and `<iframe name="body">` the
 * document's `body`. A method comes back unbound.
 */
export function builtIn<T extends object, Name extends keyof T>(node: T, name: Name): T[Name] {
  const prototype = Object.getPrototypeOf(node) as object;
  // Simulated DOMs keep some properties on the node itself.
  return Reflect.get(name in prototype ? prototype : node, name, node) as T[Name];
}
